import { Failure } from '../../protocol/client/errors.ts';
import type { Platform } from '../../protocol/client/http.ts';

/** `fetch` says only "fetch failed", and keeps what happened in `cause`. */
export function networkReason(error: unknown): string {
  const { cause = error } = error as Error;
  const { message, code = '' } = cause as NodeJS.ErrnoException;
  return message || code;
}

/** Keeps cookies as a browser would, and follows no redirect, so that the token goes to the engine alone. */
export function commandLinePlatform(): Platform {
  const jar = new Map<string, string>();
  return {
    async fetch(url, init) {
      const Cookie = [...jar].map((pair) => pair.join('=')).join('; ');
      const response = await fetch(url, {
        ...init,
        redirect: 'manual',
        headers: { ...(init.headers as object), ...(Cookie && { Cookie }) },
      });
      for (const line of response.headers.getSetCookie()) {
        const [, name, value = ''] = /^([^=;]+)=([^;]*)/.exec(line) ?? [];
        if (name) jar.set(name, value);
      }
      return response;
    },
    cookie: (name) => (jar.has(name) ? decodeURIComponent(jar.get(name) ?? '') : undefined),
    whyNoAnswer: (url, error) => Promise.resolve(new Failure('unreachable', { url, reason: networkReason(error) })),
  };
}
