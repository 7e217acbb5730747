import i18next from 'i18next';
import { useEffect, useRef, useState } from 'react';
import type { ExtensionPolicies } from '../../../protocol/extensions.ts';
import { hasExtension } from '../../../protocol/files.ts';
import { failureText } from '../../client/failure-text.ts';
import { useClient, useFormats } from '../../shell-context.ts';

/** What the input holds while a file is on its way. It is no value, so the form cannot be sent. */
const UPLOADING = '…';

export interface FileUpload {
  /** The kinds of file that are taken, in words. */
  kinds: string;
  sending?: { name: string; share: number };
  problem?: string;
  send: (file: File | undefined) => void;
  stop: () => void;
}

export function useFileUpload(
  { Path, Accept, MaxBytes }: ExtensionPolicies['UploadPolicy'],
  onChange: (text: string) => void,
): FileUpload {
  const client = useClient();
  const formats = useFormats();
  const [state, setState] = useState<Pick<FileUpload, 'sending' | 'problem'>>({});
  const request = useRef<AbortController>(undefined);
  useEffect(() => () => request.current?.abort(), []);
  const kinds = new Intl.ListFormat(formats.locale, { type: 'disjunction' }).format(
    Accept.map((extension) => extension.slice(1).toUpperCase()),
  );

  function end(text: string, problem?: string): void {
    request.current?.abort();
    setState({ problem });
    onChange(text);
  }

  function send(file: File | undefined): void {
    if (!file) return;
    const { name } = file;
    const sizes = { size: formats.fileSize(file.size), max: formats.fileSize(MaxBytes) };
    if (!hasExtension(name, Accept)) return end('', i18next.t('file.wrongKind', { name, kinds }));
    if (file.size > MaxBytes) return end('', i18next.t('file.tooLarge', { name, ...sizes }));
    end(UPLOADING);
    const { signal } = (request.current = new AbortController());
    const onProgress = (share: number): void => setState({ sending: { name, share } });
    onProgress(0);
    client.uploadFile(Path, file, { signal, onProgress }).then(
      (value) => signal.aborted || end(value),
      (error: unknown) => signal.aborted || end('', failureText(error)),
    );
  }

  return { ...state, kinds, send, stop: () => end('') };
}
