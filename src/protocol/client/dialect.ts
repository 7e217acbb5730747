import type { Dialect } from './config.ts';
import { Failure } from './errors.ts';
import type { HttpRequest } from './http.ts';
import { looksLikeView, readView } from './received.ts';

export const NAVIGATION: HttpRequest = { method: 'GET', path: '/api/GetNavigationView()' };

export function viewRequest(dialect: Dialect, body: object): HttpRequest {
  return { method: dialect === '9' ? 'PUT' : 'POST', path: '/api/GetEntityView()', body };
}

export function actionRequest(dialect: Dialect, view: object): HttpRequest {
  if (dialect === '9') return { method: 'PUT', path: '/api/DoUxAction()', body: view };
  return { method: 'POST', path: '/api/DoAction()', body: { entityView: view } };
}

const mayBeWrongMethod = (error: unknown): error is Failure =>
  error instanceof Failure &&
  [400, 404, 405].includes(error.details.status ?? 0) &&
  !['shop', 'environment'].includes(error.kind);

/** Only reads. PUT goes first, because 9.x accepts POST as well. Any other failure decides nothing, and is thrown. */
export async function detectDialect(send: (request: HttpRequest) => Promise<unknown>): Promise<Dialect> {
  const navigation = await send(NAVIGATION);
  const [dashboard] = looksLikeView(navigation) ? readView(navigation).ChildViews : [];
  const body = { entityId: '', viewName: dashboard?.ItemId || (dashboard?.Name ?? ''), forAction: '', itemId: '' };
  let verdict = new Failure('dialect');
  for (const dialect of ['9', '10'] as const) {
    try {
      if (looksLikeView(await send(viewRequest(dialect, body)))) return dialect;
    } catch (error) {
      if (!mayBeWrongMethod(error)) throw error;
      if (error.kind === 'antiForgery') verdict = error;
    }
  }
  throw verdict;
}
