import type { ExtensionPolicies } from '../../../protocol/extensions.ts';
import type { EntityView } from '../../../protocol/types.ts';
import type { Context } from '../context.ts';
import { Subject } from '../subject.ts';
import { entityFields } from './builders.ts';

/** What has a page but is no entity, such as a run. */
export interface PageRecord {
  title: string;
  heading: ExtensionPolicies['PagePolicy'];
  /** For the page's own panels and actions. */
  value: unknown;
}

/** The pages `/entityView/<view>/<view>-<id>`. Panels and actions name `view` among their pages. */
export interface RecordType {
  view: string;
  /** Its records are kept elsewhere, so its actions run in no transaction, and make their own to store anything. */
  isOutside?: boolean;
  /** Refuses an id that is unknown, or closed to this user. */
  load(ctx: Context, id: string): Promise<PageRecord>;
}

export function recordTypeOf(ctx: Context, entityId: string): RecordType | undefined {
  return ctx.registry.all('recordTypes').find(({ view }) => entityId.startsWith(`${view}-`));
}

/** The page of the record that a request names in place of an entity, if it does. */
export async function recordSubject(ctx: Context, entityId: string, itemId = ''): Promise<Subject | undefined> {
  const type = recordTypeOf(ctx, entityId);
  if (!type) return undefined;
  const record = await type.load(ctx, entityId.slice(type.view.length + 1));
  return new Subject(type.view, undefined, itemId, undefined, { ...record, id: entityId });
}

/** What ties a view to its page, so that what is submitted from it finds the page again. */
export function subjectFields({ record, loaded }: Subject): Partial<EntityView> {
  return record ? { EntityId: record.id } : entityFields(loaded);
}
