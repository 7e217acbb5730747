import { type Command, Option } from 'commander';
import { type Context, type Phrase, refuse, type Translate } from '../engine/core/index.ts';
import { savedMapping } from '../engine/plugins/import-dialog/index.ts';
import type { Question, ReadingChoices } from '../engine/plugins/spreadsheets/index.ts';

export interface ReadingFlags extends Omit<ReadingChoices, 'columns'> {
  column?: string[];
  mapping?: string;
}

const CHOICES = ['currency', 'language', 'decimalMark', 'dateOrder', 'encoding', 'separator', 'sheet'] as const;

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

export function withReadingFlags(command: Command, t: Translate): Command {
  const option = (name: string, value: string): Option =>
    new Option(`${flagOf(name)} <${value}>`, t(`importing.flags.${name}`));
  return command
    .option('--currency <code>', t('transfer.flags.currency'))
    .addOption(option('language', 'tag'))
    .addOption(option('decimalMark', 'mark').choices(['.', ',']))
    .addOption(option('dateOrder', 'order').choices(['day-first', 'month-first']))
    .addOption(option('encoding', 'name'))
    .addOption(option('separator', 'character').argParser((text) => (/^(tab|\\t)$/i.test(text) ? '\t' : text)))
    .addOption(option('sheet', 'name'))
    .addOption(option('column', 'header=target').argParser<string[]>((text, earlier = []) => [...earlier, text]))
    .addOption(option('mapping', 'name'));
}

/** A header may hold the sign too; a target does not. */
function columnChoice(text: string): [header: string, target: string] {
  const at = text.lastIndexOf('=');
  if (at < 0) throw refuse('malformed', 'importing.command.BadColumn', { text });
  return [text.slice(0, at), text.slice(at + 1).trim()];
}

/** Flags win over a saved mapping. */
export async function choicesFrom(ctx: Context, flags: ReadingFlags): Promise<ReadingChoices> {
  const saved = flags.mapping === undefined ? {} : await savedMapping(ctx, flags.mapping);
  const given = { ...flags, currency: flags.currency?.toUpperCase() };
  return {
    ...saved,
    ...Object.fromEntries(CHOICES.filter((name) => given[name] !== undefined).map((name) => [name, given[name]])),
    columns: { ...saved.columns, ...Object.fromEntries((flags.column ?? []).map(columnChoice)) },
  };
}

/** The warnings for flags that mean nothing to an archive. */
export function ignoredFlags(flags: ReadingFlags & { catalog?: string; failedRows?: string }): Phrase[] {
  const names = ['catalog', ...CHOICES, 'column', 'mapping', 'failedRows'] as const;
  return names
    .filter((name) => flags[name] !== undefined)
    .map((name) =>
      name === 'catalog' || name === 'currency'
        ? { key: `transfer.ignoredFlags.${name}` }
        : { key: 'importing.command.Ignored', values: { flag: flagOf(name) } },
    );
}

export function askWithFlag({ t, locale }: Context, { choice, cause, answers }: Question): Phrase {
  const quoted = (value: string): string => (/^[\w-]+$/.test(value) ? value : JSON.stringify(value));
  // The name of an encoding tells nobody whether it is the right one; a word of the file does.
  const sample = ({ values }: Phrase): string => (choice === 'encoding' ? ` (${String(values?.sample)})` : '');
  const ways = answers.map(({ value, label }) => `${flagOf(choice)} ${quoted(value)}${sample(label)}`);
  const flags = new Intl.ListFormat(locale, { type: 'disjunction' }).format(ways) || flagOf(choice);
  return { key: 'importing.command.Question', values: { cause: t(cause.key, cause.values), flags } };
}
