import * as v from 'valibot';
import { isRecord } from '../../protocol/json.ts';
import { type Plugin, refuse } from '../../engine/core/index.ts';

const names = v.array(v.string());
const listOf = (entries: v.ObjectEntries): v.GenericSchema => v.optional(v.array(v.looseObject(entries)));
const named = { name: v.string() };
const onPages = { ...named, pages: names, roles: names };

/** The parts that a plugin in plain JavaScript gets wrong most easily. */
const schema = v.looseObject({
  dependsOn: v.optional(names),
  settingNames: v.optional(names),
  sections: listOf({
    ...onPages,
    action: v.string(),
    fields: v.record(v.string(), v.looseObject({ decode: v.function() })),
  }),
  actions: listOf({ ...onPages, view: v.string(), effect: v.string(), run: v.function() }),
  queries: listOf({ ...named, roles: names, run: v.function() }),
  routes: listOf({
    method: v.string(),
    path: v.pipe(v.string(), v.startsWith('/')),
    roles: names,
    handle: v.function(),
  }),
  blocks: listOf({ apply: v.function() }),
  jobs: listOf({ ...named, run: v.function() }),
  backgroundJobs: listOf({ ...named, run: v.function() }),
});

export function checkShape(exported: unknown, entry: string, path: string): asserts exported is Plugin {
  if (!isRecord(exported) || typeof exported.name !== 'string' || !exported.name)
    throw refuse('failed', 'startUp.NotAPlugin', { entry, path });
  const [issue] = v.safeParse(schema, exported).issues ?? [];
  if (issue) throw refuse('failed', 'startUp.Malformed', { plugin: exported.name, part: v.getDotPath(issue) ?? '' });
}
