import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import type { Preview, PreviewEdit } from '../../../protocol/extensions.ts';
import { isRecord } from '../../../protocol/json.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { useIsActionOpen } from '../../actions/action-context.ts';
import { frameDocument } from './frame-document.ts';
import { useFrameRequests } from './use-frame-requests.ts';

interface PreviewFrameProps {
  view: EntityView;
  preview: Preview;
  style: CSSProperties;
}

/** The frame sends no cookies, so the shell fetches its pictures: from its own origin only. */
async function fetchPicture(path: string, signal: AbortSignal): Promise<Blob | undefined> {
  const response = await fetch(path, { signal, mode: 'same-origin' }).catch(() => undefined);
  return response?.ok ? response.blob().catch(() => undefined) : undefined;
}

export function PreviewFrame({ view, preview, style }: PreviewFrameProps): ReactNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const lastEdit = useRef<PreviewEdit>(undefined);
  const [emptyPage] = useState(frameDocument);
  const [loads, setLoads] = useState(0);
  const requests = useFrameRequests(view, preview);
  const isDialogOpen = useIsActionOpen();
  const { Html: html, Url: url } = preview;

  const receive = useEffectEvent(({ source, data }: MessageEvent<unknown>) => {
    if (!source || source !== frame.current?.contentWindow || !isRecord(data)) return;
    if (data.type === 'endcap:ready') setLoads((count) => count + 1);
    if (data.type === 'endcap:open') requests.open(data.href);
    if (data.type === 'endcap:edit' && !isDialogOpen) lastEdit.current = requests.edit(data.id);
  });
  useEffect(() => {
    const listener = (event: MessageEvent<unknown>): void => receive(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, []);

  const draw = useEffectEvent((signal: AbortSignal) => {
    // A frame without an origin can only be addressed as '*'.
    const send = (message: object): void => frame.current?.contentWindow?.postMessage(message, '*');
    send({ type: 'endcap:draw', html, isWhole: lastEdit.current?.RefreshesAll });
    for (const path of preview.Pictures)
      void fetchPicture(path, signal).then((blob) => blob && send({ type: 'endcap:picture', path, blob }));
  });
  useEffect(() => {
    if (loads === 0 || url) return;
    const abort = new AbortController();
    draw(abort.signal);
    return () => abort.abort();
  }, [html, url, loads]);

  // A closing dialog cannot see where in the frame the keyboard was.
  useEffect(() => {
    if (isDialogOpen || !lastEdit.current) return;
    frame.current?.contentWindow?.postMessage({ type: 'endcap:focus', id: lastEdit.current.Id }, '*');
  }, [isDialogOpen]);

  return (
    <iframe
      ref={frame}
      title={view.DisplayName}
      sandbox="allow-scripts"
      referrerPolicy="no-referrer"
      style={style}
      {...(url ? { src: url } : { srcDoc: emptyPage })}
    />
  );
}
