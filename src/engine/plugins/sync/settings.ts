import { resolve } from 'node:path';
import * as v from 'valibot';
import { nextScheduledTime, readSettings, refuse } from '../../core/index.ts';

export interface SyncSettings {
  folder: string;
  schedule?: string;
  publish: boolean;
  /** How long a file must stay unchanged before it counts as whole. */
  settleSeconds: number;
}

const schema = v.object({
  sync: v.optional(
    v.strictObject({
      folder: v.optional(v.pipe(v.string(), v.nonEmpty())),
      schedule: v.optional(v.union([v.string(), v.literal(false)]), '*/5 * * * *'),
      publish: v.optional(v.boolean(), false),
      settleSeconds: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(600)), 2),
    }),
    {},
  ),
});

function comesDue(schedule: string): boolean {
  try {
    return nextScheduledTime(schedule, new Date()) !== undefined;
  } catch {
    return false;
  }
}

/** Undefined where no folder is named. */
export function readSyncSettings(settings: unknown): SyncSettings | undefined {
  const { folder, schedule, ...others } = readSettings(schema, settings).sync;
  if (schedule !== false && !comesDue(schedule)) throw refuse('failed', 'sync.BadSchedule', { schedule });
  return folder ? { ...others, folder: resolve(folder), schedule: schedule || undefined } : undefined;
}
