import { exec } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const SQLITE_BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';

export const folderOfRun = (runnerId, source) => join(tmpdir(), `endcap-${source}-${runnerId}`);

/** As in a user's terminal: without what npm and the test runner tell their children. */
export const userVariables = () => ({
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^FORCE_COLOR|^npm_(?!config_(registry|cache)$)/.test(name)),
  ),
  LC_ALL: 'C',
});

export const shell = (command, cwd, variables) =>
  promisify(exec)(command, { cwd, env: { ...userVariables(), ...variables } });

async function install(folder) {
  const { stdout } = await shell(`npm pack --ignore-scripts --silent --pack-destination "${folder}"`, CHECKOUT);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await shell(`npm install --prefer-offline --ignore-scripts --no-audit --no-fund ./${stdout.trim()}`, folder);
  // Compiling it again takes minutes.
  cpSync(join(CHECKOUT, SQLITE_BINARY), join(folder, SQLITE_BINARY));
}

/** A folder outside the checkout that has installed the packed package. The first worker to ask makes it for all. */
export async function installedPackage() {
  const folder = folderOfRun(process.ppid, 'packed');
  const outcome = join(folder, 'outcome');
  if (mkdirSync(folder, { recursive: true })) {
    writeFileSync(`${outcome}.new`, await install(folder).then(() => '', String));
    renameSync(`${outcome}.new`, outcome);
  }
  await expect.poll(() => existsSync(outcome), { timeout: 110_000 }).toBe(true);
  expect(readFileSync(outcome, 'utf8')).toBe('');
  return folder;
}

/** An empty folder from which the installed package is found. */
export const newProject = async () => mkdtempSync(join(await installedPackage(), 'project-'));

/** Playwright's global teardown. */
export default function removeInstalls() {
  for (const source of ['packed', 'git']) rmSync(folderOfRun(process.pid, source), { recursive: true, force: true });
}
