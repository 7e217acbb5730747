// npm's `prepare`, which runs after an install in the checkout, before a pack, and for an install from git.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { UNPACK } from './prepare.js';
import { buildStamp, installStamp } from './stamps.js';

// Standard output is for the answer of `npm pack`.
const run = (command) => execSync(command, { stdio: ['ignore', process.stderr, process.stderr] });

const { npm_command: command, NODE_ENV } = process.env;
const hasTools = existsSync('node_modules/vite');

if (command === 'ci' && hasTools && existsSync('node_modules/better-sqlite3/build')) installStamp().write();

if (!hasTools && ['ci', 'install'].includes(command) && NODE_ENV === 'production') {
  console.error('Endcap is not built, since the development dependencies are left out.');
} else if (!buildStamp().isCurrent) {
  // The flags of the npm command that runs this script are inherited.
  if (!hasTools) run(`${UNPACK} --no-dry-run --no-global`);
  run('node scripts/build.js');
}
