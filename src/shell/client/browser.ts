import { Failure } from '../../protocol/client/errors.ts';
import type { Platform } from '../../protocol/client/http.ts';
import { sendWithProgress } from './send-with-progress.ts';

export const browser: Platform = {
  fetch: (url, init, onProgress) => (onProgress ? sendWithProgress(url, init, onProgress) : fetch(url, init)),

  cookie(name) {
    const pair = document.cookie.split('; ').find((candidate) => candidate.startsWith(`${name}=`));
    return (
      pair &&
      (new URLSearchParams(
        `value=${pair
          .slice(name.length + 1)
          .replaceAll('+', '%2B')
          .replaceAll('&', '%26')}`,
      ).get('value') ??
        undefined)
    );
  },

  /** A CORS refusal looks like a dead network. Two harmless reads tell them apart: only an opaque one gets through. */
  async whyNoAnswer(url) {
    const getsThrough = (mode: RequestMode): Promise<boolean> =>
      fetch(url.replace(/\/(api|commerceops)\/.*/i, '/api/GetNavigationView()'), {
        mode,
        credentials: 'include',
        cache: 'no-store',
        signal: AbortSignal.timeout(5000),
      }).then(
        () => true,
        () => false,
      );
    const isRefused =
      new URL(url).origin !== location.origin && (await getsThrough('no-cors')) && !(await getsThrough('cors'));
    return new Failure(isRefused ? 'cors' : 'unreachable', { url });
  },
};
