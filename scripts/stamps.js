import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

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
    write: () => writeFileSync(file, stamp),
  };
}

const BUILD_SETTINGS = ['vite.config.ts', 'tsconfig.json', 'tsconfig.server.json', 'scripts/build.js'];

export const installStamp = () => stampOf(['package-lock.json'], 'node_modules/.installed');
export const buildStamp = () =>
  stampOf(['package-lock.json', 'src', 'public', 'locales', ...BUILD_SETTINGS], 'dist/.built');
