import { join } from 'node:path';
import { Failure } from '../../protocol/client/errors.ts';
import type { TermValues } from '../../engine/core/index.ts';
import { SHELL_TEXTS } from '../../engine/core/terms.ts';
import { readJsonFile } from '../assemble.ts';
import type { Console } from '../console.ts';

/** What to do on the command line, where the shell's fix speaks of a browser or of config.json. */
function adviceOn({ kind, details }: Failure): string | undefined {
  if (kind === 'unauthenticated') return 'doctor.token';
  if (kind === 'shop' || kind === 'environment') return 'doctor.flags';
  return /certificate/i.test(details.reason ?? '') ? 'doctor.certificate' : undefined;
}

/** Prints each finding as it comes, in the words that the shell would use. */
export class Report {
  hasFailed = false;

  constructor(
    private readonly cli: Console,
    private readonly engine: string,
    private readonly origin: string,
  ) {
    const { terms } = cli;
    for (const locale of terms.shellLocales())
      terms.add(locale, { failures: readJsonFile(join(terms.directory, locale, SHELL_TEXTS)).failures ?? {} });
  }

  say(level: 'ok' | 'note', key: string, values?: TermValues): void {
    this.print(level, this.cli.t(`doctor.${key}`, values));
  }

  failure(level: 'note' | 'failed', error: unknown): void {
    const { t } = this.cli;
    const advice = error instanceof Failure && adviceOn(error);
    this.hasFailed ||= level === 'failed';
    this.print(level, [...this.explain(error), ...(advice ? [t(advice)] : [])].join('\n      '));
  }

  /** The title, what the engine said, and the fix. */
  explain(error: unknown): string[] {
    if (!(error instanceof Failure)) throw error;
    const { url, status = '', messages = [], reason = '' } = error.details;
    const engine = error.kind === 'identity' && url ? new URL(url, this.origin).origin : this.engine;
    const text = (part: string): string =>
      this.cli.t(`failures.${error.kind}.${part}`, { engine, origin: this.origin, status });
    return [text('title'), ...messages.map(({ Text }) => Text), reason, text('fix')].filter(Boolean);
  }

  private print(level: string, text: string): void {
    // An engine's text must not be able to send commands to the terminal.
    console.log(this.cli.t(`doctor.${level}`, { text }).replace(/(?!\n)\p{Cc}/gu, ' '));
  }
}
