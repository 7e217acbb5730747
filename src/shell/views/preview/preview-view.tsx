import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import type { Preview } from '../../../protocol/extensions.ts';
import { findPolicy } from '../../../protocol/policies.ts';
import type { EntityView } from '../../../protocol/types.ts';
import { Notice } from '../../ui/notice.tsx';
import { Panel } from '../panel.tsx';
import type { ViewProps } from '../view.tsx';
import { PreviewFrame } from './preview-frame.tsx';
import styles from './preview.module.css';

/** The frame at its own size, scaled down where there is less room. */
function Stage({ view, preview }: { view: EntityView; preview: Preview }): ReactNode {
  const { t } = useTranslation();
  const { search } = useLocation();
  const element = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(Infinity);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect.width));
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const { Width: width, Height: height, Url, Revision, Edits } = preview;
  const scale = Math.min(1, room / width);
  // A new frame starts at the top, and adds no step to the history.
  const key = Url ? `${Url} ${Revision}` : `${view.EntityId} ${search}`;

  return (
    <div ref={element} className={styles.stage} data-preview>
      <p className={styles.caption}>
        <span>{Edits.length > 0 && !Url && t('preview.editHint')}</span>
        <span>{t('preview.size', { width, height, percent: Math.round(scale * 100) })}</span>
      </p>
      {Url && !/^https?:\/\//i.test(Url) ? (
        <Notice tone="critical">{t('preview.badAddress')}</Notice>
      ) : (
        <div className={styles.screen} style={{ width: width * scale, height: height * scale }}>
          <PreviewFrame
            key={key}
            view={view}
            preview={preview}
            style={{ width, height, transform: `scale(${scale})` }}
          />
        </div>
      )}
    </div>
  );
}

/** A document in a sandboxed frame. The view's actions are started from inside it. */
export function PreviewView({ view, contexts }: ViewProps): ReactNode {
  const preview = findPolicy(view, 'PreviewPolicy');
  return (
    <Panel view={view} contexts={contexts} actions={[]}>
      {preview && <Stage view={view} preview={preview} />}
    </Panel>
  );
}
