import { Command } from 'commander';
import { databaseAddress, type Installation } from './assemble.ts';
import type { EffectiveSetting } from './configuration/configuration.ts';
import { hideInside } from './configuration/secrets.ts';
import { type Console, withInstallationFlags, withPlan } from './console.ts';
import type { Plan } from './plan.ts';

interface Row {
  path: string;
  value: unknown;
  source: 'default' | 'file' | 'variable' | 'flag';
  /** The file, variable or flag. */
  from?: string;
  placeholders?: string[];
}

function rowOf({ path, value, origin }: EffectiveSetting): Row {
  if (origin?.variable) return { path, value, source: 'variable', from: origin.variable };
  if (!origin) return { path, value, source: 'default' };
  const placeholders = origin.placeholders?.length ? origin.placeholders : undefined;
  return { path, value, source: 'file', from: origin.file, placeholders };
}

function rowsOf({ configuration, database }: Plan, flags: Installation): Row[] {
  const flag = (['database', 'data'] as const).find((name) => flags[name]);
  return configuration.effective().map((setting) => {
    if (setting.path !== 'database' || (database && !flag)) return rowOf(setting);
    const value = hideInside(databaseAddress(flags, database));
    return { path: setting.path, value, source: flag ? 'flag' : 'default', from: flag && `--${flag}` };
  });
}

export function configCommand(cli: Console): Command {
  const { t } = cli;
  return withInstallationFlags(new Command('config'), cli)
    .description(t('cli.commands.config'))
    .option('--json', t('cli.flags.json'))
    .action(async (flags: Installation & { json?: boolean }) => {
      const plan = await withPlan(flags, cli);
      const settings = rowsOf(plan, flags);
      if (flags.json) return console.log(JSON.stringify({ files: plan.configuration.sources.files, settings }));
      const lines = settings.map(({ path, value }) => `${path} = ${JSON.stringify(value)}`);
      const width = Math.min(72, Math.max(...lines.map((line) => line.length)));
      for (const [index, { from = t('settings.default'), placeholders = [] }] of settings.entries())
        console.log(`${lines[index]?.padEnd(width)}  # ${[from, ...placeholders.map((it) => `\${${it}}`)].join(' ')}`);
    });
}
