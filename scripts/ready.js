// Installs and builds whatever is missing or out of date, so that `npm start` and `npm test` need no step before them.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/** Runs `command` unless it has already run on these very inputs. */
function runWhenChanged(command, inputs, stampFile) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stampFile, stamp);
}

runWhenChanged('npm ci --include=dev', ['package-lock.json'], 'node_modules/.installed');
runWhenChanged('npm run build', ['package-lock.json', 'src', 'public', 'locales', 'vite.config.ts'], 'dist/.built');
