import { setImmediate } from 'node:timers/promises';
import * as v from 'valibot';
import {
  BUSINESS_USER,
  readOnlyEnvironment,
  Refusal,
  refuse,
  type Route,
  type SheetChange,
  type SheetResult,
} from '../../core/index.ts';
import { writableGroups } from '../catalog/index.ts';
import { saveItem } from './save.ts';
import { SAVE_PATH } from './sheet-view.ts';
import { MAX_ROWS } from './sources.ts';

const saveSchema = v.object({
  Rows: v.array(
    v.object({
      EntityId: v.string(),
      ItemId: v.optional(v.string(), ''),
      Version: v.string(),
      Values: v.record(v.string(), v.string()),
    }),
  ),
  Submit: v.optional(v.boolean(), false),
});

/** Not an action, since that would be one transaction for all rows. Roles are checked per item and per column. */
export const saveRoute: Route = {
  method: 'POST',
  path: SAVE_PATH,
  roles: [BUSINESS_USER],
  maxBodyBytes: 16 * 1024 * 1024,
  async handle(ctx, { body }) {
    const parsed = v.safeParse(saveSchema, body, { abortEarly: true });
    if (!parsed.success)
      throw refuse('malformed', 'sheet.Malformed', { path: v.getDotPath(parsed.issues[0]) ?? 'Rows' });
    const { Rows, Submit } = parsed.output;
    if (Rows.length > MAX_ROWS) throw refuse('malformed', 'messages.TooManyRows', { max: MAX_ROWS });
    const obstacle = readOnlyEnvironment(ctx);
    if (obstacle) throw new Refusal('forbidden', [obstacle]);

    const byItem = new Map<string, SheetChange[]>();
    for (const row of Rows) byItem.set(row.EntityId, [...(byItem.get(row.EntityId) ?? []), row]);
    const groups = writableGroups(ctx);
    const results: SheetResult[] = [];
    for (const item of byItem) {
      results.push(...(await saveItem(ctx, groups, item, Submit)));
      // SQLite never waits, so without this nobody else would be answered meanwhile.
      await setImmediate();
    }
    return { json: { Rows: results } };
  },
};
