import { ImageOff } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { decodeList } from '../../../protocol/values.ts';
import { useShell } from '../../shell-context.ts';
import type { DisplayProps } from './display.tsx';
import styles from './display.module.css';

/** Fills its parent's width. A path is the engine's; a picture that cannot be had leaves a placeholder. */
export function Picture({ url, alt = '' }: { url: string; alt?: string }): ReactNode {
  const { EngineUri } = useShell().connection.config;
  const [failedUrl, setFailedUrl] = useState<string>();
  const source = url.startsWith('/') ? EngineUri + url : /^https?:\/\//i.test(url) ? url : undefined;
  return (
    <span className={styles.picture}>
      {source && failedUrl !== url ? (
        <img src={source} alt={alt} loading="lazy" referrerPolicy="no-referrer" onError={() => setFailedUrl(url)} />
      ) : (
        <ImageOff />
      )}
    </span>
  );
}

export function ImageDisplay({ property, contexts }: DisplayProps): ReactNode {
  const isCell = contexts.includes('cell');
  return (
    <span className={isCell ? styles.thumbnail : styles.image}>
      <Picture url={property.Value ?? ''} alt={isCell ? '' : property.DisplayName} />
    </span>
  );
}

export function ImagesDisplay({ property }: DisplayProps): ReactNode {
  return (
    <span className={styles.wrap}>
      {decodeList(property.Value ?? '')?.map((url, index) => (
        <span key={index} className={styles.small}>
          <Picture url={url} />
        </span>
      ))}
    </span>
  );
}
