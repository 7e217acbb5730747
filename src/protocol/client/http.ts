import { isRecord, scalarText, stringifyExactJson, tryParseJson } from '../json.ts';
import type { Message } from '../types.ts';
import type { Config } from './config.ts';
import { Failure, type FailureKind } from './errors.ts';
import { readMessages } from './received.ts';

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT';
  path: string;
  headers?: Record<string, string>;
  body?: unknown;
  signal?: AbortSignal;
  /** Told how much of the body is sent, from 0 to 1. Such a request has no deadline: its sender can watch and stop it. */
  onProgress?: (share: number) => void;
}

/** What differs between a browser and the command line. */
export interface Platform {
  fetch: (url: string, init: RequestInit, onProgress?: HttpRequest['onProgress']) => Promise<Response>;
  cookie: (name: string) => string | undefined;
  /** Explains a request that got no answer at all. */
  whyNoAnswer: (url: string, error: unknown) => Promise<Failure>;
}

/** The words in an error body: a command's messages, OData's error, ASP.NET's model state, or plain text. */
function messagesIn(json: unknown, body: string): Message[] {
  const asError = (Text: string): Message => ({ Code: 'Error', Text, CommerceTermKey: '' });
  if (!isRecord(json)) return typeof json === 'string' && body.length < 500 ? [asError(json)] : [];
  const messages = readMessages(json);
  if (messages.length > 0) return messages;
  const texts = isRecord(json.error) ? [json.error.message] : Object.values(json).filter(Array.isArray).flat();
  return texts.flatMap((text) => scalarText(text) || []).map(asError);
}

function kindOf(status: number, said: string, isWebPage: boolean): FailureKind {
  if (status === 401) return 'unauthenticated';
  if (status === 403) return 'forbidden';
  if (status === 502 || status === 504) return 'unreachable';
  if (isWebPage) return 'webPage';
  if (/UnknownShop|InvalidShop|ShopNotFound|\bshop\b.*\b(not|invalid|unknown)\b/i.test(said)) return 'shop';
  if (
    /UnknownEnvironment|InvalidEnvironment|EnvironmentNotFound|\benvironment\b.*\b(not found|invalid|unknown)\b/i.test(
      said,
    )
  )
    return 'environment';
  if (status === 404) return 'notFound';
  return status >= 500 ? 'server' : 'refused';
}

/** The failure that a command's messages stand for, where a view was expected. */
export function refusal(messages: Message[]): Failure {
  return new Failure(
    kindOf(400, messages.map((message) => `${message.CommerceTermKey} ${message.Text}`).join(' '), false),
    { messages },
  );
}

/** Inferred: what a bare status, with no word from a controller, means for this request. */
function kindOfBareStatus(config: Config, { method, path }: HttpRequest, status: number): FailureKind | undefined {
  if (status === 404 && path.includes('GetNavigationView')) return 'noEngine';
  if (status === 400 && method !== 'GET') return 'antiForgery';
  if ([404, 405].includes(status) && config.Dialect && path.includes('GetEntityView')) return 'dialect';
  return undefined;
}

function readAnswer(config: Config, request: HttpRequest, { status, ok }: Response, body: string): unknown {
  const json = tryParseJson(body);
  if (ok && (json !== undefined || body.trim() === '')) return json;
  const isWebPage = /^\s*</.test(body);
  const messages = messagesIn(json, body);
  const reason = isWebPage
    ? /<title[^>]*>([^<]*)/i.exec(body)?.[1]?.trim()
    : json === undefined
      ? body.slice(0, 300)
      : undefined;
  const said =
    messages.length > 0 && status === 404
      ? ''
      : [reason, ...messages.map((message) => `${message.CommerceTermKey} ${message.Text}`)].join(' ');
  const isBare = /^(Status Code: \d+.*)?$/.test(body.trim());
  const kind = (isBare && kindOfBareStatus(config, request, status)) || kindOf(status, said, isWebPage || ok);
  // A proxy that answers is not what failed.
  const url = (config.ProxiedEngine || config.EngineUri) + request.path;
  throw new Failure(kind, { url, status, messages, reason });
}

/** One request, sent once. Gives the parsed JSON, or throws a `Failure` that names the cause. */
export async function send(
  platform: Platform,
  config: Config,
  { method, path, body, signal, onProgress, ...request }: HttpRequest,
): Promise<unknown> {
  const url = config.EngineUri + path;
  const isFile = body instanceof Blob;
  const antiForgery = platform.cookie(config.AntiForgeryCookieName);
  const headers = {
    Accept: 'application/json',
    'Content-Type': isFile ? 'application/octet-stream' : 'application/json',
    ...(antiForgery && { 'X-XSRF-TOKEN': antiForgery }),
    ...request.headers,
  };
  const deadline = AbortSignal.timeout(config.RequestTimeout_ms);
  let response: Response;
  let text: string;
  try {
    const init: RequestInit = {
      ...{ method, headers, credentials: 'include', cache: 'no-store' },
      body: body === undefined || isFile ? body : stringifyExactJson(body),
      signal: onProgress ? signal : signal ? AbortSignal.any([signal, deadline]) : deadline,
    };
    response = await (onProgress ? platform.fetch(url, init, onProgress) : platform.fetch(url, init));
    text = await response.text();
  } catch (error) {
    if (signal?.aborted) throw error;
    throw deadline.aborted && !onProgress ? new Failure('timeout', { url }) : await platform.whyNoAnswer(url, error);
  }
  return readAnswer(config, { method, path }, response, text);
}
