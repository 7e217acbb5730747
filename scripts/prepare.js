// Installs and builds whatever is missing or out of date.
import { run } from './stages.js';
import { buildStamp, installStamp } from './stamps.js';

export const UNPACK = 'npm ci --include=dev --ignore-scripts';

/** SQLite's own -O3 takes several times as long to compile. A variable that is set already wins. */
const COMPILER = { JOBS: 'max', CFLAGS: '-O1', CXXFLAGS: '-O1' };

async function compile(stamp) {
  console.log('Running install scripts. Where SQLite has to be compiled, this takes about a minute.');
  // The commands are linked already, and are in use meanwhile.
  const isOk = await run('install scripts', 'npm rebuild --no-bin-links', { env: { ...COMPILER, ...process.env } });
  if (isOk) stamp.write();
  return isOk;
}

/**
 * Resolves once the packages are unpacked. Compiling SQLite takes one core for long and the build does not need it,
 * so the two go on side by side: `compiled` and `built` each give whether they succeeded.
 */
export async function prepare() {
  const install = installStamp();
  if (!install.isCurrent && !(await run('install', UNPACK, { isLive: true }))) process.exit(1);
  return {
    compiled: install.isCurrent || compile(install),
    built: buildStamp().isCurrent || run('build', 'npm run build'),
  };
}
