import { clearLine, cursorTo } from 'node:readline';
import type { Translate } from '../engine/core/index.ts';

/** A phase is one of an archive's, or the term that a run names. */
type Progress = (phase: string, done: number, total: number) => void;

/** Steps of a phase at which it is shown again. */
const STEPS = { terminal: 100, log: 2 };

/** Runs `work` with its progress on `stream`: one redrawn line on a terminal, a few plain lines in a log. */
export async function withProgress<Result>(
  t: Translate,
  work: (progress: Progress) => Promise<Result>,
  stream: NodeJS.WritableStream & { isTTY?: boolean } = process.stderr,
): Promise<Result> {
  let shown: { phase: string; step: number } | undefined;

  function erase(): void {
    if (!stream.isTTY || !shown) return;
    cursorTo(stream, 0);
    clearLine(stream, 0);
  }

  try {
    return await work((phase, done, total) => {
      const step = Math.floor((done / (total || 1)) * (stream.isTTY ? STEPS.terminal : STEPS.log));
      if (shown?.phase === phase && shown.step === step) return;
      erase();
      shown = { phase, step };
      const text = phase.includes('.')
        ? t('importing.command.Progress', { phase: t(phase), done, total })
        : t(`transfer.progress.${phase}`, { done, total });
      stream.write(text + (stream.isTTY ? '' : '\n'));
    });
  } finally {
    erase();
  }
}
