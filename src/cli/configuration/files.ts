import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isRecord } from '../../protocol/json.ts';
import { refuse } from '../../engine/core/index.ts';

export function readJsonFile(file: string): Record<string, unknown> {
  let settings: unknown;
  try {
    settings = JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (error) {
    // The parser quotes the text around a mistake, which may be a password.
    const reason = (error as Error).message.replace(/, (\.\.\.)?".*is not valid JSON$|^".*is not valid JSON$/s, '');
    throw refuse('failed', 'cli.BadConfigFile', { file, reason: reason || 'JSON' });
  }
  if (!isRecord(settings)) throw refuse('failed', 'cli.ConfigNotAnObject', { file });
  return settings;
}

/** The files to read, weakest first. Named files take the place of all the usual ones. */
export function settingsFiles(named: string[], directory: string, stage?: string): string[] {
  if (named.length > 0) return named;
  const exists = (file: string): boolean => existsSync(resolve(directory, file));
  const staged = stage ? [`endcap.config.${stage}.json`] : [];
  const missing = staged.find((file) => !exists(file));
  if (missing) throw refuse('failed', 'settings.NoStageFile', { stage: stage ?? '', file: missing });
  return ['endcap.config.json', ...staged, 'endcap.config.local.json'].filter(exists);
}
