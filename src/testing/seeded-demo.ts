import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';

const DATABASE = 'endcap.sqlite';

/**
 * Seeding takes seconds and copying does not. ENDCAP_SEEDED_DEMO names the data folder of a stopped demo with the
 * default settings. Without it, this does nothing, and the engine seeds for itself.
 */
export function copySeededDemo(dataDirectory: string): void {
  const seeded = process.env.ENDCAP_SEEDED_DEMO;
  const target = join(dataDirectory, DATABASE);
  if (seeded && !existsSync(target)) cpSync(join(seeded, DATABASE), target);
}
