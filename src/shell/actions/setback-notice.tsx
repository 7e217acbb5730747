import { type ReactNode, useEffect, useRef } from 'react';
import { Failure } from '../../protocol/client/errors.ts';
import type { Message } from '../../protocol/types.ts';
import { failureWords } from '../client/failure-text.ts';
import { useText } from '../locale/use-text.ts';
import { useShell } from '../shell-context.ts';
import { Button } from '../ui/button.tsx';
import { FailureNotice } from '../ui/failure-notice.tsx';
import { Notice, toneOfCode } from '../ui/notice.tsx';
import styles from './actions.module.css';
import type { Flow } from './flow.ts';

interface SetbackNoticeProps {
  flow: Flow;
  /** The messages of a refusal that belong to no field. */
  general: Message[];
  onCompare: () => void;
  onRestart: () => void;
}

export function SetbackNotice({
  flow: { setback, remarks },
  general,
  onCompare,
  onRestart,
}: SetbackNoticeProps): ReactNode {
  const t = useText();
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.scrollIntoView({ block: 'nearest' }), [setback]);
  const failure = setback?.kind === 'failed' ? setback : undefined;
  const canSignIn = useShell().auth.signOut !== undefined;
  const wasSignedOut = canSignIn && failure?.error instanceof Failure && failure.error.kind === 'unauthenticated';
  const isUnknown = setback && 'isOutcomeUnknown' in setback && setback.isOutcomeUnknown;

  return (
    <div ref={box} className={styles.stack} data-setback={setback?.kind}>
      {isUnknown && (
        <Notice tone="warning" title={t('actions.unknownOutcome.title')}>
          {failure && <p>{failureWords(failure.error).title}</p>}
          {t('actions.unknownOutcome.text')}
        </Notice>
      )}
      {failure &&
        !isUnknown &&
        (wasSignedOut ? (
          <Notice tone="warning">{t('actions.wasSignedOut')}</Notice>
        ) : (
          <FailureNotice error={failure.error} />
        ))}
      {setback?.kind === 'refused' && setback.messages.length === 0 && (
        <Notice tone="critical">{t('actions.refused')}</Notice>
      )}
      {setback?.kind === 'merged' && <Notice tone="warning">{t('conflict.merged')}</Notice>}
      {setback?.kind === 'conflict' && (
        <Notice
          tone="warning"
          buttons={
            <Button data-command="compare" onClick={onCompare}>
              {t('conflict.compare')}
            </Button>
          }
        >
          {t('conflict.intro')}
        </Notice>
      )}
      {setback?.kind === 'restored' && (
        <Notice
          buttons={
            <Button variant="text" data-command="restart" onClick={onRestart}>
              {t('drafts.startOver')}
            </Button>
          }
        >
          {t('drafts.restored')}
        </Notice>
      )}
      {[...general, ...remarks].map(({ Text, Code }, index) => (
        <Notice key={index} tone={toneOfCode(Code)}>
          {Text}
        </Notice>
      ))}
    </div>
  );
}
