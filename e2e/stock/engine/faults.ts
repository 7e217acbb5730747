import { STATUS_CODES } from 'node:http';
import { odataError, plainText, type Reply } from './http.ts';
import type { LoggedRequest } from './types.ts';

/** A string or pattern is looked for in `<method> <path> <raw body>`. Preflights never match. */
export type Match = string | RegExp | ((request: LoggedRequest) => boolean);

export interface Fault {
  /** Closes the connection, before or after the request takes effect. */
  drop?: 'before' | 'after';
  /** Never answers and never applies the request. */
  hang?: boolean;
  /** Milliseconds to wait first; may be combined with the others. */
  delay?: number;
  status?: number;
  body?: 'text' | 'html' | 'odata' | 'none';
}

export function matches(match: Match, request: LoggedRequest) {
  if (typeof match === 'function') return match(request);
  const text = `${request.method} ${request.path} ${request.body}`;
  return typeof match === 'string' ? text.includes(match) : text.search(match) >= 0;
}

export function statusPage(status: number, body: Fault['body'] = 'text'): Reply {
  const text = `Status Code: ${status}; ${STATUS_CODES[status]}`;
  if (body === 'none') return { status };
  if (body === 'text') return plainText(status, text);
  if (body === 'odata') return odataError(status, 'The request could not be completed.');
  return {
    status,
    type: 'text/html',
    body: `<!DOCTYPE html><title>Error</title><h1>${text}</h1><pre>at Pipeline.Run()</pre>`,
  };
}
