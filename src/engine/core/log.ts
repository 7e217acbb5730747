import { pino } from 'pino';
import { databaseFailure, isDatabaseError } from '../store/failures.ts';
import { Refusal } from './refusal.ts';

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

type Entry = (fields: Record<string, unknown>, message: string) => void;

/** Writes JSON lines. An error goes in the field `err`, which leaves out the values that it may quote. */
export interface Log {
  debug: Entry;
  info: Entry;
  warn: Entry;
  error: Entry;
  /** A log that adds these fields to each line. */
  child(fields: Record<string, unknown>): Log;
}

export interface LogOptions {
  level?: LogLevel;
  /** Takes the installation's secrets out of a text. */
  hide?: (text: string) => string;
  /** By default to standard error. */
  write?: (line: string) => void;
}

const HIDDEN = '********';
const SECRET_KEY = /passw(or)?d|secret|token|cookie|authorization|credential|anti-?forgery|xsrf|api[-_]?key/i;
const MOST_CAUSES = 4;

/** Picks what is safe. Other properties may hold a request, a row or an address. */
function describeError(error: unknown, depth = 0): object {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name: type, code, table, column, constraint } = error as Error & Record<string, unknown>;
  const failure = databaseFailure(error);
  let message: string | undefined = error.message;
  if (error instanceof Refusal) message = error.problems.map(({ key }) => key).join(' ');
  else if (isDatabaseError(error)) message = undefined;
  const frames = (error.stack ?? '').replace(error.message, '').match(/(?<=^ +at ).*/gm);
  const cause = error.cause && depth < MOST_CAUSES ? describeError(error.cause, depth + 1) : undefined;
  return { type, code, failure, message, table, column, constraint, stack: failure ? undefined : frames, cause };
}

function withoutSecrets(line: string, hide: (text: string) => string): string {
  return JSON.stringify(JSON.parse(line), (key, value: unknown) => {
    if (SECRET_KEY.test(key)) return HIDDEN;
    if (typeof value !== 'string' || key === 'time' || key === 'level') return value;
    return hide(value).replace(/(?<=\bBearer )\S+/gi, HIDDEN);
  });
}

// Unlike a write to the stream, the console outlives a reader that has gone.
const toStandardError = (line: string): void => console.error(line);

export function createLog({ level = 'error', hide = String, write = toStandardError }: LogOptions = {}): Log {
  return pino(
    {
      level,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      serializers: { err: (error) => describeError(error), req: () => undefined, res: () => undefined },
    },
    { write: (line) => write(withoutSecrets(line, hide)) },
  );
}

/** For work that is tried again and again: one line when it begins to fail, and one when it works again. */
export class Outage {
  private reason?: string;

  constructor(
    private readonly log: Log,
    private readonly work: string,
  ) {}

  failed(err: unknown): void {
    const failure = databaseFailure(err);
    const reason = failure ?? String(err);
    if (reason !== this.reason) this.log[failure ? 'warn' : 'error']({ err, work: this.work }, 'work held up');
    this.reason = reason;
  }

  ended(): void {
    if (this.reason) this.log.info({ work: this.work }, 'work resumed');
    this.reason = undefined;
  }
}
