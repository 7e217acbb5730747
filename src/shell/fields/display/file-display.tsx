import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { decodeFile } from '../../../protocol/files.ts';
import { useFormats, useShell } from '../../shell-context.ts';
import type { DisplayProps } from './display.tsx';
import styles from './display.module.css';

export function FileDisplay({ property }: DisplayProps): ReactNode {
  const { EngineUri } = useShell().connection.config;
  const formats = useFormats();
  const file = decodeFile(property.Value ?? '');
  if (!file) return property.Value;
  return (
    <span className={styles.file}>
      {file.Path ? (
        <a href={EngineUri + file.Path} download={file.Name}>
          <Download />
          {file.Name}
        </a>
      ) : (
        file.Name
      )}
      <span className="muted">{formats.fileSize(file.Size)}</span>
    </span>
  );
}
