import { MASTER_VIEW } from './views.ts';

export interface PageAddress {
  viewName: string;
  entityId: string;
  /** Absent for "the latest". */
  entityVersion?: number;
  itemId: string;
}

const PREFIX = '/entityView/';

export function pagePath(address: Partial<PageAddress>): string {
  const { viewName = MASTER_VIEW, entityId, entityVersion, itemId } = address;
  const segments = entityId ? [viewName, entityVersion, entityId, itemId] : [viewName];
  return PREFIX + segments.flatMap((segment) => (segment ? encodeURIComponent(segment) : [])).join('/');
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    // Engines emit ids unencoded, so a lone % is part of the id.
    return segment;
  }
}

/** Reads any of the `/entityView/…` forms, wherever in the path it starts. */
export function parsePagePath(path: string): PageAddress | undefined {
  const rest = /(?:^|\/)entityView\/([^?#]*)/i.exec(path)?.[1];
  const [viewName, ...segments] = rest?.split('/').filter(Boolean).map(decodeSegment) ?? [];
  if (!viewName) return undefined;
  const version = /^\d+$/.test(segments[0] ?? '') ? Number(segments.shift()) : 0;
  const [entityId = '', ...item] = segments;
  return { viewName, entityId, itemId: item.join('/'), ...(version > 0 && { entityVersion: version }) };
}
