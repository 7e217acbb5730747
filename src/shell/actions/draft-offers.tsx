import { type ReactNode, useEffect, useEffectEvent, useReducer, useRef } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { parsePagePath } from '../../protocol/paths.ts';
import { useText } from '../locale/use-text.ts';
import { useFormats, useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { useIsActionOpen, useStartAction } from './action-context.ts';
import { type Draft, listDrafts, removeDraft } from './drafts.ts';

/** Offers the dialogs that were left unsaved: this page's, or else the newest from anywhere. */
export function DraftOffers(): ReactNode {
  const t = useText();
  const shell = useShell();
  const formats = useFormats();
  const start = useStartAction();
  const navigate = useNavigate();
  const { pathname, search } = useLocation();
  const [, refresh] = useReducer((count: number) => count + 1, 0);
  // Another tab may have saved or discarded one meanwhile.
  useEffect(() => {
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);

  const resume = async ({ path, launch }: Draft): Promise<void> => {
    if (path !== pathname + search) await navigate(path);
    start(launch);
  };
  const resumeInterrupted = useEffectEvent(() => {
    const draft = listDrafts(shell).find(({ path }) => path === pathname + search);
    if (shell.auth.wasInterrupted && draft) start(draft.launch);
  });
  useEffect(() => resumeInterrupted(), []);

  const discard = ({ launch }: Draft): void => {
    removeDraft(shell, launch);
    refresh();
  };

  // While a dialog is open the list stands still, so that the page behind it does not jump.
  const shown = useRef<Draft[]>([]);
  if (!useIsActionOpen()) {
    const drafts = listDrafts(shell);
    const here = drafts.filter(({ launch }) => launch.request.entityId === parsePagePath(pathname)?.entityId);
    shown.current = here.length > 0 ? here : drafts.slice(0, 1);
  }

  return shown.current.map((draft, index) => (
    <div key={index} data-draft={draft.launch.name}>
      <Notice
        tone="warning"
        buttons={
          <>
            <Button variant="text" data-command="resume" onClick={() => void resume(draft)}>
              {t('drafts.resume')}
            </Button>
            <Button variant="text" data-command="discard" onClick={() => discard(draft)}>
              {t('drafts.discard')}
            </Button>
          </>
        }
      >
        {t('drafts.offer', {
          action: draft.launch.title,
          subject: draft.launch.subject,
          time: formats.instant(new Date(draft.savedAt)),
        })}
      </Notice>
    </div>
  ));
}
