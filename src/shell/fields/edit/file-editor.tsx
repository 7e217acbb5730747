import i18next from 'i18next';
import { FileCheck, Upload } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeFile } from '../../../protocol/files.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import { useFormats } from '../../shell-context.ts';
import { Button } from '../../ui/button.tsx';
import inputs from '../../ui/input.module.css';
import { ProgressBar } from '../../ui/progress-bar.tsx';
import type { Editor, InputProps } from './editor.ts';
import styles from './file-editor.module.css';
import { useFileUpload } from './use-file-upload.ts';

const NO_UPLOAD = { Path: '', Accept: [], MaxBytes: 0 };

function FileInput({ property, text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const policy = findPolicy(property, 'UploadPolicy') ?? NO_UPLOAD;
  const { kinds, sending, problem, send, stop } = useFileUpload(policy, onChange);
  const picker = useRef<HTMLInputElement>(null);
  const [isOver, setIsOver] = useState(false);
  const file = decodeFile(text);
  const note = file
    ? t('file.uploaded', { size: formats.fileSize(file.Size) })
    : t('file.limits', { kinds, max: formats.fileSize(policy.MaxBytes) });

  return (
    <>
      <div
        className={styles.zone}
        data-file={sending ? 'sending' : file ? 'ready' : 'none'}
        data-over={isOver || undefined}
        onDragOver={(event) => {
          event.preventDefault();
          setIsOver(true);
        }}
        onDragLeave={() => setIsOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setIsOver(false);
          send(event.dataTransfer.files[0]);
        }}
      >
        <span className={styles.icon}>{file ? <FileCheck /> : <Upload />}</span>
        <div className={styles.words}>
          <strong role="status">{sending ? t('file.uploading', sending) : (file?.Name ?? t('file.drop'))}</strong>
          {sending ? <ProgressBar share={sending.share} label={sending.name} /> : <span className="muted">{note}</span>}
        </div>
        {/* One button through all three states, so that the keyboard stays on it. */}
        <Button
          {...control}
          aria-required={undefined}
          aria-labelledby={`${control.id}-verb ${control['aria-labelledby']}`}
          data-first-input
          onClick={sending ? stop : () => picker.current?.click()}
        >
          <span id={`${control.id}-verb`}>{t(sending ? 'common.cancel' : file ? 'file.replace' : 'file.choose')}</span>
        </Button>
        <input
          ref={picker}
          type="file"
          hidden
          accept={policy.Accept.join(',')}
          onChange={({ target }) => {
            send(target.files?.[0]);
            // Otherwise choosing the same file again, once it is mended, would be no change.
            target.value = '';
          }}
        />
      </div>
      {problem && (
        <p role="alert" className={inputs.error}>
          {problem}
        </p>
      )}
    </>
  );
}

export const fileEditor: Editor = {
  Input: FileInput,
  label: 'group',
  toWire: (text) => (decodeFile(text) ? { value: text } : { error: i18next.t('file.wait') }),
};
