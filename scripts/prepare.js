// Installs and builds whatever is missing or out of date.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './stages.js';

function filesIn(path) {
  if (!existsSync(path)) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/** Remembers, in `file`, that some work has been done on these very inputs. */
function stampOf(inputs, file) {
  const hash = createHash('sha256').update(process.versions.modules);
  for (const input of inputs.flatMap(filesIn)) hash.update(input).update(readFileSync(input));
  const stamp = hash.digest('hex');
  return {
    isCurrent: existsSync(file) && readFileSync(file, 'utf8') === stamp,
    async after(work) {
      const isOk = await work;
      if (isOk) writeFileSync(file, stamp);
      return isOk;
    },
  };
}

function compile() {
  console.log('Running install scripts. Where SQLite has to be compiled, this takes about two minutes.');
  // The commands are linked already, and are in use meanwhile.
  return run('install scripts', 'npm rebuild --no-bin-links', { env: { JOBS: process.env.JOBS ?? 'max' } });
}

/**
 * Resolves once the packages are unpacked. Compiling SQLite takes one core for long and the build does not need it,
 * so the two go on side by side: `compiled` and `built` each give whether they succeeded.
 */
export async function prepare() {
  const install = stampOf(['package-lock.json'], 'node_modules/.installed');
  const build = stampOf(['package-lock.json', 'src', 'public', 'locales', 'vite.config.ts'], 'dist/.built');
  if (!install.isCurrent && !(await run('install', 'npm ci --include=dev --ignore-scripts', { isLive: true })))
    process.exit(1);
  return {
    compiled: install.isCurrent || install.after(compile()),
    built: build.isCurrent || build.after(run('build', 'npm run build')),
  };
}
