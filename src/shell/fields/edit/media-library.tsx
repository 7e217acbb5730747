import { ChevronLeft, ChevronRight, Search, Upload } from 'lucide-react';
import { type ReactNode, useId, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { MediaItem } from '../../../protocol/client/adapters/media.ts';
import type { ExtensionPolicies } from '../../../protocol/extensions.ts';
import { failureText } from '../../client/failure-text.ts';
import { Button } from '../../ui/button.tsx';
import { useSettled } from '../../ui/hooks.ts';
import inputs from '../../ui/input.module.css';
import { Notice } from '../../ui/notice.tsx';
import { Picture } from '../display/image-display.tsx';
import styles from './media-library.module.css';
import { useMediaPage, useUpload } from './use-media-library.ts';

interface MediaLibraryProps {
  policy?: ExtensionPolicies['UploadPolicy'];
  picked: string;
  onPick: (id: string) => void;
  error?: string;
  children?: ReactNode;
}

/** The library as searchable tiles. With a policy, it also takes a file that is chosen or dropped. */
export function MediaLibrary({ policy, picked, onPick, error, children }: MediaLibraryProps): ReactNode {
  const { t } = useTranslation();
  const id = useId();
  const fileInput = useRef<HTMLInputElement>(null);
  const [{ term, page }, setSearch] = useState({ term: '', page: 0 });
  const [uploaded, setUploaded] = useState<MediaItem[]>([]);
  const library = useMediaPage(useSettled(term.trim(), 200), page);
  const {
    upload,
    isUploading,
    error: uploadError,
  } = useUpload(policy, (item) => {
    setUploaded((earlier) => [item, ...earlier]);
    onPick(item.id);
  });

  const items = [...new Map([...uploaded, ...(library.items ?? [])].map((item) => [item.id, item])).values()];
  const failure = uploadError ?? library.error;
  const problem = failure ? failureText(failure) : error;
  const take = (file: File | undefined): void => file && upload(file);

  return (
    <div
      className={styles.picker}
      onDragOver={(event) => policy && event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        take(event.dataTransfer.files[0]);
      }}
    >
      <div className={styles.pickerBar}>
        <div className={inputs.box}>
          <Search />
          <input
            type="search"
            aria-label={t('media.search')}
            placeholder={t('media.search')}
            value={term}
            onChange={(event) => setSearch({ term: event.target.value, page: 0 })}
            onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
          />
        </div>
        {policy && (
          <Button disabled={isUploading} onClick={() => fileInput.current?.click()}>
            <Upload />
            {t(isUploading ? 'media.uploading' : 'media.upload')}
          </Button>
        )}
        <input
          ref={fileInput}
          hidden
          type="file"
          accept={policy?.Accept.join()}
          value=""
          onChange={(event) => take(event.target.files?.[0])}
        />
      </div>
      {problem && <Notice tone="critical">{problem}</Notice>}
      <div role="radiogroup" aria-label={t('media.library')} className={styles.tiles}>
        {items.map((item) => (
          <label key={item.id} title={item.name} data-item-id={item.id}>
            <input type="radio" name={id} checked={picked === item.id} onChange={() => onPick(item.id)} />
            <Picture url={item.imageUrl} />
            <span>{item.name}</span>
          </label>
        ))}
        {items.length === 0 && !library.error && (
          <p className="muted">{t(library.items ? 'media.none' : 'search.searching')}</p>
        )}
      </div>
      <div className={styles.pickerPages}>
        <Button
          variant="quiet"
          aria-label={t('table.previous')}
          disabled={page === 0}
          onClick={() => setSearch({ term, page: page - 1 })}
        >
          <ChevronLeft />
        </Button>
        <span className="muted">{t('table.page', { number: page + 1 })}</span>
        <Button
          variant="quiet"
          aria-label={t('table.next')}
          disabled={!library.hasMore}
          onClick={() => setSearch({ term, page: page + 1 })}
        >
          <ChevronRight />
        </Button>
      </div>
      {children}
    </div>
  );
}
