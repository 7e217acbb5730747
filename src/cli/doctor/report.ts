import { join } from 'node:path';
import { Failure } from '../../protocol/client/errors.ts';
import type { TermValues } from '../../engine/core/index.ts';
import { SHELL_TEXTS } from '../../engine/core/terms.ts';
import { readJsonFile } from '../assemble.ts';
import type { Console } from '../console.ts';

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
    const advice = { unauthenticated: 'doctor.token', shop: 'doctor.flags', environment: 'doctor.flags' }[
      error instanceof Failure ? (error.kind as string) : ''
    ];
    this.hasFailed ||= level === 'failed';
    this.print(level, [...this.explain(error), ...(advice ? [t(advice)] : [])].join('\n      '));
  }

  /** The title, what the engine said, and the fix. */
  explain(error: unknown): string[] {
    if (!(error instanceof Failure)) throw error;
    const { status = '', messages = [], reason = '' } = error.details;
    const text = (part: string): string =>
      this.cli.t(`failures.${error.kind}.${part}`, { engine: this.engine, origin: this.origin, status });
    return [text('title'), ...messages.map(({ Text }) => Text), reason, text('fix')].filter(Boolean);
  }

  private print(level: string, text: string): void {
    // An engine's text must not be able to send commands to the terminal.
    console.log(this.cli.t(`doctor.${level}`, { text }).replace(/(?!\n)\p{Cc}/gu, ' '));
  }
}
