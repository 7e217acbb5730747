import { Command } from 'commander';
import { refuse, Refusal, type Translate } from '../engine/core/index.ts';
import {
  decodeFile,
  decodeValues,
  encodeFile,
  exportDefinitions,
  type Imported,
  importDefinitions,
} from '../engine/plugins/definitions/index.ts';
import { readImportFile, writeExportFile } from '../engine/plugins/transfer/index.ts';
import type { Installation } from './assemble.ts';
import { type Console, withEngine, withInstallationFlags } from './console.ts';
import { mayHaveStored, problemsOf } from './transfer-output.ts';

interface ImportFlags extends Installation {
  dryRun?: boolean;
  values?: string;
  set?: string[];
  json?: boolean;
}

/** `--set` wins over the values file, and that over the environment. */
async function valuesOf({ values: file, set = [] }: ImportFlags): Promise<Map<string, string>> {
  const given = set.map((pair): [string, string] => {
    const [, name, value = ''] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
    if (!name) throw refuse('invalid', 'definitions.BadPair', { pair });
    return [name, value];
  });
  const environment = Object.entries(process.env) as [string, string][];
  return new Map([...environment, ...(file ? decodeValues(file, await readImportFile(file)) : []), ...given]);
}

function countsOf(results: Imported[]): Record<Imported['effect'], number> {
  const count = (wanted: string): number => results.filter(({ effect }) => effect === wanted).length;
  return { created: count('created'), changed: count('changed'), unchanged: count('unchanged') };
}

function printResults(t: Translate, results: Imported[], dryRun: boolean): void {
  const show = (value: unknown): string => (value === undefined ? t('definitions.Nothing') : JSON.stringify(value));
  for (const { kind, name, effect, differences } of results) {
    console.log(t(`definitions.effects.${effect}`, { kind, name }));
    for (const { path, before, after } of differences)
      console.log(`  ${path && `${path}: `}${show(before)} → ${show(after)}`);
  }
  console.log(t(dryRun ? 'definitions.DryRun' : 'definitions.Imported', countsOf(results)));
}

async function runImport(file: string, flags: ImportFlags, cli: Console): Promise<void> {
  const { dryRun = false, json } = flags;
  const printJson = (definitions: Imported[], errors: string[]): void =>
    console.log(JSON.stringify({ dryRun, ...countsOf(definitions), definitions, errors }));
  try {
    const [document, values] = [decodeFile(file, await readImportFile(file)), await valuesOf(flags)];
    const results = await withEngine(flags, cli, (ctx) => importDefinitions(ctx, document, { values, dryRun }));
    if (json) printJson(results, []);
    else printResults(cli.t, results, dryRun);
  } catch (error) {
    const problems = problemsOf(error);
    const verdict = mayHaveStored(problems) ? [] : [{ key: 'definitions.NothingImported' }];
    if (!json) throw new Refusal('failed', [...problems, ...verdict]);
    printJson(
      [],
      problems.map(({ key, values }) => cli.t(key, values)),
    );
    process.exitCode = 1;
  }
}

export function definitionsCommand(cli: Console): Command {
  const { t } = cli;
  const exporting = withInstallationFlags(new Command('export'), cli)
    .description(t('definitions.help.export'))
    .argument('<file>')
    .action(async (file: string, flags: Installation) => {
      const { document, count } = await withEngine(flags, cli, exportDefinitions);
      await writeExportFile(file, encodeFile(file, document));
      console.log(t('definitions.Exported', { file, total: count }));
    });
  const importing = withInstallationFlags(new Command('import'), cli)
    .description(t('definitions.help.import'))
    .argument('<file>')
    .option('--dry-run', t('definitions.help.dryRun'))
    .option('--values <file>', t('definitions.help.values'))
    .option('--set <name=value>', t('definitions.help.set'), (pair, earlier?: string[]) => [...(earlier ?? []), pair])
    .option('--json', t('definitions.help.json'))
    .action((file: string, flags: ImportFlags) => runImport(file, flags, cli));
  return new Command('definitions')
    .description(t('definitions.help.command'))
    .addCommand(exporting)
    .addCommand(importing);
}
