import { existsSync } from 'node:fs';
import { Command } from 'commander';
import { isRecord } from '../protocol/json.ts';
import * as core from '../engine/core/index.ts';
import type { Registry } from '../engine/core/registry.ts';
import type { Installation } from './assemble.ts';
import { type Console, withInstallationFlags, withPlan } from './console.ts';
import { EXTENSION } from './plugin-kit/load.ts';

type AnyPipeline = core.Pipeline<unknown>;

const isPipeline = (value: unknown): value is AnyPipeline =>
  isRecord(value) && Object.keys(value).join() === 'name,blocks';

/** The pipelines that a plugin lists, or that its published module exports. */
async function pipelinesOf({ name, source, pipelines = [] }: core.Plugin): Promise<AnyPipeline[]> {
  if (name === 'core') return Object.values<unknown>(core).filter(isPipeline);
  const index = new URL(`../engine/plugins/${name}/index${EXTENSION}`, import.meta.url);
  if (source || !existsSync(index)) return pipelines;
  return [...pipelines, ...Object.values((await import(index.href)) as object).filter(isPipeline)];
}

async function describe(registry: Registry): Promise<{ name: string; blocks: { name: string; plugin: string }[] }[]> {
  const owners = new Map<AnyPipeline, string>();
  for (const plugin of registry.plugins)
    for (const pipeline of await pipelinesOf(plugin)) if (!owners.has(pipeline)) owners.set(pipeline, plugin.name);
  for (const plugin of registry.plugins)
    for (const { pipeline } of plugin.blocks ?? []) if (!owners.has(pipeline)) owners.set(pipeline, plugin.name);
  return [...owners]
    .map(([pipeline, owner]) => ({
      name: pipeline.name,
      blocks: registry.blocksOf(pipeline).map((it) => ({ name: it.name, plugin: registry.adderOf(it) ?? owner })),
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

export function pipelinesCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('pipelines'), cli)
    .description(t('cli.commands.pipelines'))
    .option('--json', t('cli.flags.json'))
    .action(async (flags: Installation & { json?: boolean }) => {
      const pipelines = await describe((await withPlan(flags, cli)).registry);
      if (flags.json) return console.log(JSON.stringify(pipelines));
      for (const { name, blocks } of pipelines) {
        const width = Math.max(...blocks.map((block) => block.name.length));
        const lines = blocks.map(
          (it, index) => `${String(index + 1).padStart(4)}  ${it.name.padEnd(width)}  ${it.plugin}`,
        );
        console.log([name, ...(lines.length > 0 ? lines : [`      ${t('cli.NoBlocks')}`]), ''].join('\n'));
      }
    });
}
