import { dirname, resolve } from 'node:path';
import { isRecord } from '../../protocol/json.ts';
import { readJsonFile, settingsFiles } from './files.ts';
import { keyFor, overlay, type Shape, settingVariables, type Variable } from './overlay.ts';
import { fillPlaceholders } from './placeholders.ts';
import { isSecretName } from './secrets.ts';
import { leavesOf, merge, Origins, valueAt } from './tree.ts';

/** Endcap's own tools read these, and they are no settings. */
const TOOL_VARIABLE = /^ENDCAP_(STAGE|TOKEN|BROWSER|RESULTS|SCREENSHOTS|SEEDED_DEMO)$/i;

export interface SourceOptions {
  config?: string | string[];
  /** Used instead of all files and variables. */
  settings?: Record<string, unknown>;
  /** The process's own environment and working folder by default. */
  variables?: NodeJS.ProcessEnv;
  directory?: string;
}

/** What an installation's files and variables say, before anything is checked. */
export class Sources {
  readonly files: string[] = [];
  readonly variables: Variable[] = [];
  readonly origins = new Origins();
  /** The text that took the place of each placeholder, by its variable. */
  readonly placeholders = new Map<string, string>();
  fromFiles: Record<string, unknown>;
  private readonly directory: string;

  constructor({ config = [], settings, variables = process.env, directory }: SourceOptions) {
    this.directory = resolve(directory ?? '.');
    this.fromFiles = settings ?? {};
    if (settings) return;
    this.files = settingsFiles([config].flat(), this.directory, variables.ENDCAP_STAGE);
    for (const file of this.files) {
      const content = this.fill(readJsonFile(directory ? resolve(directory, file) : file), '', file, variables);
      this.fromFiles = merge(this.fromFiles, content) as Record<string, unknown>;
    }
    this.variables = settingVariables(variables).filter(({ name }) => !TOOL_VARIABLE.test(name));
  }

  /** The files' values, with the variables for the settings that `shape` names over them. */
  withVariables(shape: Shape): Record<string, unknown> {
    let values = this.fromFiles;
    for (const variable of this.variables) {
      if (!keyFor(variable.segments[0] ?? '', Object.keys(shape.entries ?? {}))) continue;
      const path: string[] = [];
      values = overlay(values, shape, variable, path) as Record<string, unknown>;
      this.origins.set(path.join('.'), { variable: variable.name }, valueAt(values, path));
    }
    return values;
  }

  /** The folder of the file that gave a setting. */
  directoryOf(path: string): string {
    const file = this.origins.of(path)?.file;
    return file ? dirname(resolve(this.directory, file)) : this.directory;
  }

  /** The texts that were given under a name that says they are secret. */
  secrets(): string[] {
    const variables = this.variables.map(({ name, text }) => [name, text] as const);
    return [...leavesOf(this.fromFiles), ...variables, ...this.placeholders].flatMap(([name, value]) =>
      isSecretName(name) && typeof value === 'string' ? value : [],
    );
  }

  private fill(value: unknown, path: string, file: string, variables: NodeJS.ProcessEnv): unknown {
    const below = (entry: unknown, key: string | number): unknown =>
      this.fill(entry, path ? `${path}.${key}` : String(key), file, variables);
    if (isRecord(value)) {
      if (path && Object.keys(value).length === 0) this.origins.mention(path, { file });
      return Object.fromEntries(Object.entries(value).map(([key, entry]) => [key, below(entry, key)]));
    }
    if (Array.isArray(value) && value.length > 0) {
      this.origins.clear(path);
      return value.map(below);
    }
    const filled = typeof value === 'string' ? fillPlaceholders(value, variables, { path, file }) : { value, used: [] };
    for (const [name, text] of filled.used) this.placeholders.set(name, text);
    this.origins.set(path, { file, placeholders: filled.used.map(([name]) => name) }, filled.value);
    return filled.value;
  }
}
