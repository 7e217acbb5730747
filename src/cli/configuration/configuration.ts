import { isRecord } from '../../protocol/json.ts';
import { type Phrase, refuse, Refusal } from '../../engine/core/index.ts';
import { parseSettings, SETTINGS_FOLDER, SETTINGS_READER, type SettingsReader } from '../../engine/core/settings.ts';
import { keyFor, type Shape } from './overlay.ts';
import { HIDDEN, hideAll, isSecretName } from './secrets.ts';
import type { Sources } from './sources.ts';
import { leavesOf, type Origin } from './tree.ts';

export interface EffectiveSetting {
  path: string;
  value: unknown;
  /** Absent for a default. */
  origin?: Origin;
}

/** An installation's settings: defaults, then files, then variables. It learns their names and types as they are read. */
export class Configuration {
  private readonly names = new Set<string>();
  /** What schemas made of the settings, defaults included. */
  private readonly parsed: Record<string, unknown> = {};

  constructor(readonly sources: Sources) {}

  /** Reads and checks the top-level settings that an object schema names. */
  readonly read: SettingsReader = (schema) => {
    const output = parseSettings(schema, this.sources.withVariables(schema));
    const names = Object.keys((schema as Shape).entries ?? {});
    this.declare(names);
    for (const name of names) if (isRecord(output)) this.parsed[name] = output[name];
    return output;
  };

  declare(names: string[]): void {
    for (const name of names) this.names.add(name);
  }

  /** What plugins are given. `readSettings` finds its way back here, so that variables are typed by its schema. */
  forPlugins(): Record<string, unknown> {
    const settings = {
      ...this.sources.fromFiles,
      [SETTINGS_READER]: this.read,
      [SETTINGS_FOLDER]: (path: string) => this.sources.directoryOf(path),
    };
    for (const name of this.names)
      Object.defineProperty(settings, name, { enumerable: true, get: () => this.valueOf(name) });
    return settings;
  }

  /** Refuses a key that nothing declares. A lone unknown variable may be another tool's, so it gives only a warning. */
  checkNames(): Phrase[] {
    const { files, fromFiles, variables, placeholders } = this.sources;
    const path = files.length > 0 && Object.keys(fromFiles).find((key) => !this.names.has(key));
    if (path) throw refuse('failed', 'messages.UnknownSetting', { path });
    const strays = variables.filter(
      ({ name, segments: [first = ''] }) => !keyFor(first, [...this.names]) && !placeholders.has(name),
    );
    const nested = strays.find(({ segments }) => segments.length > 1);
    if (nested) throw refuse('failed', 'settings.UnknownVariable', { name: nested.name });
    return strays.map(({ name }) => ({ key: 'settings.IgnoredVariable', values: { name } }));
  }

  /** Every value in force, with secrets hidden. */
  effective(): EffectiveSetting[] {
    const secrets = this.sources.secrets();
    const values = Object.fromEntries([...this.names].map((name) => [name, this.valueOf(name)]));
    return leavesOf(values).map(([path, value = null]) => {
      const origin = this.sources.origins.of(path);
      if (value !== null && this.isSecret(path, value)) return { path, value: HIDDEN, origin };
      return { path, value: typeof value === 'string' ? hideAll(value, origin ? secrets : []) : value, origin };
    });
  }

  /** The same refusal without secrets, and with the file or variable that its setting came from. */
  explain({ kind, problems }: Refusal): Refusal {
    const secrets = this.sources.secrets();
    const explained = problems.flatMap(({ values = {}, ...problem }): Phrase[] => {
      const path = String(values.path ?? '');
      const shown = Object.entries(values).map(([name, value]) => {
        if (name === 'received' && this.isSecret(path)) return [name, HIDDEN] as const;
        return [name, typeof value === 'string' && name !== 'path' ? hideAll(value, secrets) : value] as const;
      });
      const { file, variable } = this.sources.origins.near(path) ?? {};
      return [
        { ...problem, values: Object.fromEntries(shown) },
        ...(file ? [{ key: 'settings.InFile', values: { file } }] : []),
        ...(variable ? [{ key: 'settings.InVariable', values: { name: variable } }] : []),
      ];
    });
    return new Refusal(kind, explained);
  }

  /** In text that a secret placeholder is only a part of, that part alone is hidden. */
  private isSecret(path: string, value?: unknown): boolean {
    const placeholders = this.sources.origins.of(path)?.placeholders ?? [];
    const isPart = typeof value === 'string' && placeholders.some((name) => value.includes(this.textOf(name)));
    return isSecretName(path) || (!isPart && placeholders.some(isSecretName));
  }

  private textOf(placeholder: string): string {
    return this.sources.placeholders.get(placeholder) ?? '';
  }

  /** A setting that no schema has read takes variables as text. */
  private valueOf(name: string): unknown {
    if (name in this.parsed) return this.parsed[name];
    return this.sources.withVariables({ type: 'object', entries: { [name]: undefined } })[name];
  }
}
