import { pagePath, tryParseJson } from '../../core/index.ts';
import { type Provider, TOP } from './provider.ts';

/** The record type of every source's pages. */
export const SOURCE = 'Source';

/** `Source-<provider>.<id>`. JSON and then base64url carry any id through addresses, even half a surrogate pair. */
export function recordIdOf({ name }: Provider, id: string): string {
  return `${SOURCE}-${name}${id === TOP ? '' : `.${Buffer.from(JSON.stringify(id)).toString('base64url')}`}`;
}

export function parseRecordId(recordId: string): { name: string; id: string } | undefined {
  const [, name, encoded] = /^Source-([\w-]+)(?:\.([\w-]+))?$/.exec(recordId) ?? [];
  const id = encoded ? tryParseJson(Buffer.from(encoded, 'base64url').toString()) : TOP;
  return name && typeof id === 'string' ? { name, id } : undefined;
}

export const sourcePath = (provider: Provider, id: string): string =>
  pagePath({ viewName: SOURCE, entityId: recordIdOf(provider, id) });
