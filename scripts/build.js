// `npm run build`: the server, the shell, and the licences of what the shell bundles.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'vite';
import { buildStamp } from './stamps.js';

const NOTICES = 'third-party-notices.md';
const FONT = '@fontsource-variable/inter';

const stamp = buildStamp();
rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.server.json'], { stdio: 'inherit' });
chmodSync('dist/cli/main.js', 0o755);

await build({ build: { license: { fileName: NOTICES } } });
// Vite lists modules, and the font comes in through a style sheet.
if (!readFileSync(`dist/shell/${NOTICES}`, 'utf8').includes(FONT))
  appendFileSync(`dist/shell/${NOTICES}`, `\n## ${FONT} (OFL-1.1)\n\n${readFileSync(`node_modules/${FONT}/LICENSE`)}`);
stamp.write();
