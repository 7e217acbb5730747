import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { EndcapApp } from '../../src/testing/index.ts';
import { copySeededDemo } from '../../src/testing/seeded-demo.ts';
import { Api, child, value } from '../support/api.ts';
import { installedFromGit } from './from-git.ts';
import { CHECKOUT, installedPackage, newProject, userVariables } from './install.ts';
import { skipsLong } from '../support/long.ts';

const PACK = 'Entity-SellableItem-PK2018';

// Either waits for an install of its own.
test.describe.configure({ mode: 'parallel' });

let server;

/** npx stands between the test and the engine, so the two get a process group, which is stopped as one. */
function serveDemo(cwd) {
  server = spawn('npx', ['endcap', 'serve', '--demo', '--port', '0'], { cwd, env: userVariables(), detached: true });
  let output = '';
  return new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    server.once('error', reject).once('exit', () => reject(new Error(output)));
  });
}

async function signedIn(url, username) {
  const cookies = (await new Api(url).send('POST', '/auth/demo', { username })).headers.getSetCookie();
  const Cookie = cookies.map((cookie) => cookie.split(';')[0]).join('; ');
  return new Api(url, { Cookie, 'X-XSRF-TOKEN': /XSRF-TOKEN=([^;]+)/.exec(Cookie)[1] });
}

test.afterEach(async () => {
  if (server?.exitCode !== null || server.signalCode) return;
  process.kill(-server.pid);
  await once(server, 'close');
});

test('installed from git, it builds itself, and an edit is approved and goes live', async ({ browser }) => {
  test.skip(skipsLong);
  test.setTimeout(600_000);
  const url = await serveDemo(await installedFromGit());
  async function opened(account) {
    const app = new EndcapApp(await browser.newPage(), url);
    await app.signIn(account);
    await app.open(PACK);
    return app;
  }

  const editor = await opened('merchandiser');
  await (await editor.view('Details').start('EditSellableItem')).save({ Manufacturer: 'Larkspur' });
  await editor.promote('AwaitingApproval');
  await editor.page.close();

  const approver = await opened('approver');
  await approver.promote('Approved');
  await approver.chooseEnvironment('Shops');
  await expect(approver.view('Details').property('Manufacturer')).toHaveText('Larkspur');
  await approver.page.close();
});

test('installed from the tarball, it serves the shell, and an edit is approved and goes live', async () => {
  const project = await newProject();
  mkdirSync(join(project, 'endcap-data'));
  copySeededDemo(join(project, 'endcap-data'));
  const url = await serveDemo(project);

  const [, script] = /<script type="module"[^>]* src="(.*?)"/.exec(await (await fetch(url)).text());
  expect((await fetch(new URL(script, url))).headers.get('Content-Type')).toContain('javascript');

  const [editor, approver] = [await signedIn(url, 'merchandiser'), await signedIn(url, 'approver')];
  const live = async () =>
    value(child(await editor.with({ Environment: 'Shops' }).view(PACK), 'Details'), 'Manufacturer');
  await editor.run(PACK, 'EditSellableItem', { Manufacturer: 'Larkspur' });
  await editor.promote(PACK, 'AwaitingApproval');
  expect(await live()).not.toBe('Larkspur');
  await approver.promote(PACK, 'Approved');
  expect(await live()).toBe('Larkspur');
});

test('the tarball holds the licences, and no tests, sources or paths of this machine', async () => {
  const root = join(await installedPackage(), 'node_modules/endcap');
  const read = (name) => readFileSync(join(root, name), 'utf8');
  const files = ['dist', 'locales']
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)))
    .filter((name) => statSync(join(root, name)).isFile());

  expect(['src', 'e2e', 'scripts'].filter((name) => existsSync(join(root, name)))).toEqual([]);
  expect(files.filter((name) => /\.(test|spec|bench)\.|\.map$/.test(name))).toEqual([]);
  const paths = ['src', 'dist', 'node_modules'].map((name) => join(CHECKOUT, name));
  expect(files.filter((name) => paths.some((path) => read(name).includes(path)))).toEqual([]);
  expect(read('LICENSE')).toContain('MIT License');
  for (const notice of ['## react - ', 'SIL OPEN FONT LICENSE'])
    expect(read('dist/shell/third-party-notices.md')).toContain(notice);
});
