import * as v from 'valibot';
import { createLog, type Log, LOG_LEVELS, type LogLevel } from '../engine/core/log.ts';
import type { Configuration } from './configuration/configuration.ts';
import { hideAll } from './configuration/secrets.ts';

export interface LoggingOptions {
  /** For when the setting `log` is absent. */
  defaultLogLevel?: LogLevel;
  writeLog?: (line: string) => void;
}

const logSchema = v.object({ log: v.optional(v.picklist(LOG_LEVELS)) });

/** A log that hides whatever `endcap config` hides. */
export function openLog(configuration: Configuration, { defaultLogLevel, writeLog }: LoggingOptions): Log {
  const secrets = configuration.sources.secrets();
  const level = configuration.read(logSchema).log ?? defaultLogLevel;
  return createLog({ level, hide: (text) => hideAll(text, secrets), write: writeLog });
}
