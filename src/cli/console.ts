import { userInfo } from 'node:os';
import type { Command } from 'commander';
import { canonicalLocale } from '../protocol/language.ts';
import { SYSTEM_USER } from '../engine/core/engine.ts';
import type { Context, Phrase, Translate } from '../engine/core/index.ts';
import { Terms } from '../engine/core/terms.ts';
import { assembleEngine, DEFAULT_DATA_DIRECTORY, type Installation } from './assemble.ts';
import { type Plan, planEngine } from './plan.ts';

/** The terminal's language, and the texts in it. */
export interface Console {
  locale: string;
  terms: Terms;
  t: Translate;
  onWarning: (warning: Phrase) => void;
}

export function createConsole({ LC_ALL, LC_MESSAGES, LANG }: NodeJS.ProcessEnv = process.env): Console {
  const [tag = ''] = (LC_ALL || LC_MESSAGES || LANG || '').split(/[.@]/);
  const locale = (tag !== 'POSIX' && canonicalLocale(tag)) || 'en';
  const terms = new Terms();
  const t = terms.translator(locale);
  return { locale, terms, t, onWarning: ({ key, values }) => console.error(t(key, values)) };
}

export function withInstallationFlags(command: Command, { t }: Console): Command {
  return command
    .option('--data <dir>', t('cli.flags.data', { folder: DEFAULT_DATA_DIRECTORY }))
    .option('--database <url>', t('cli.flags.database'))
    .option('--config <file>', t('cli.flags.config'), (file, earlier: string[] = []) => [...earlier, file]);
}

function operatorName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run as a user who has no name.
    return SYSTEM_USER.name;
  }
}

/** Runs `work` as an administrator: whoever can run commands here can open the database anyway. */
export async function withEngine<Result>(
  flags: Installation,
  { locale, terms, onWarning }: Console,
  work: (ctx: Context) => Promise<Result>,
): Promise<Result> {
  const engine = await assembleEngine({ ...flags, terms, onWarning });
  try {
    return await work(engine.context({ ...SYSTEM_USER, name: operatorName() }, { locale }));
  } finally {
    await engine.services.store.close();
  }
}

/** The checked settings and plugins, for a command that leaves the database alone. */
export async function withPlan(flags: Installation, { terms, onWarning }: Console): Promise<Plan> {
  const plan = await planEngine(flags, terms);
  plan.warnings.forEach(onWarning);
  return plan;
}
