import i18next from 'i18next';
import { Failure } from '../../protocol/client/errors.ts';

export interface FailureWords {
  title: string;
  /** The engine's own words, where it had any. */
  cause: string;
  fix: string;
}

export function failureWords(error: unknown): FailureWords {
  if (!(error instanceof Failure)) {
    return {
      title: i18next.t('errors.unexpected'),
      cause: error instanceof Error ? error.message : String(error),
      fix: i18next.t('errors.reload'),
    };
  }
  const { url, status, messages = [], reason, problem } = error.details;
  const values = {
    engine: url ? new URL(url, location.href).origin : '',
    origin: location.origin,
    status: String(status ?? ''),
  };
  const found = problem && i18next.t(`failures.problems.${problem}`, values);
  return {
    title: i18next.t(`failures.${error.kind}.title`, values),
    cause: [...messages.map(({ Text }) => Text), reason, found].filter(Boolean).join('\n'),
    fix: i18next.t(`failures.${error.kind}.fix`, values),
  };
}

/** The shortest telling, for where there is room for one line. */
export function failureText(error: unknown): string {
  const { title, cause } = failureWords(error);
  // An engine's own words for this are meant for scripts.
  return error instanceof Failure && error.kind === 'unauthenticated' ? title : cause || title;
}
