import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createConsole } from '../../../src/cli/console.ts';
import { doctorCommand } from '../../../src/cli/doctor/command.ts';
import { EngineProcess } from '../../../src/testing/engine-process.ts';
import { SHOP, startStockEngine } from '../engine/index.ts';
import { startIdentity } from '../identity.ts';
import { skipsLong } from '../../support/long.ts';

const COMMAND = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
const ORIGIN = 'http://127.0.0.1:4200';
const NAMES = ['--shop', SHOP, '--environment', 'HabitatAuthoring'];

const cli = createConsole({ LC_ALL: 'en_US.UTF-8' });

/** In this process, which spares loading the command for each case. */
async function doctor(url, flags = NAMES) {
  const lines = [];
  const log = vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
  try {
    await doctorCommand(cli)
      .exitOverride()
      .parseAsync(['--engine', url, ...flags], { from: 'user' });
    return { code: process.exitCode ?? 0, text: lines.join('\n') };
  } finally {
    process.exitCode = undefined;
    log.mockRestore();
  }
}

const spawnDoctor = (url, flags, ENDCAP_TOKEN = '') =>
  new Promise((resolve) => {
    const env = { ...process.env, LC_ALL: 'en_US.UTF-8', ENDCAP_TOKEN };
    execFile(process.execPath, [COMMAND, 'doctor', '--engine', url, ...flags], { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, text: stdout + stderr }),
    );
  });

async function stock(options = {}) {
  const engine = await startStockEngine({ dialect: '10', allowedOrigins: [ORIGIN], ...options });
  onTestFinished(engine.close);
  return engine;
}

test.each(['9', '10'])('a healthy %s.x engine is only read, and its fallbacks are listed', async (dialect) => {
  const engine = await stock({ dialect, antiForgery: true });
  const { code, text } = await doctor(engine.url);
  expect(code).toBe(0);
  for (const part of [
    `the ${dialect}.x dialect`,
    `Browsers on ${ORIGIN} may call it`,
    'anti-forgery cookie XSRF-TOKEN',
    'HabitatAuthoring and HabitatShops',
    'ja-JP',
    'Icon “no_such_icon”',
    'UiHint “',
    'UiType “',
  ])
    expect(text).toContain(part);
  expect(engine.requests.filter(({ path }) => !/^\/api\/Get\w+View\(\)$/.test(path))).toEqual([]);
});

test('a CORS refusal is a note, since the proxy does without', async () => {
  const { code, text } = await doctor((await stock()).url, [...NAMES, '--origin', 'https://tools.example']);
  expect(text).toMatch(/note .*\(CORS\)\s+Add https:\/\/tools\.example to/);
  expect(code).toBe(0);
});

test.each([
  ['a wrong shop', ['--shop', 'Nope'], undefined, /Shop 'Nope' does not exist[^]*--shop/],
  ['a wrong environment', ['--environment', 'Nope'], undefined, /does not know this environment[^]*--environment/],
  ['401', [], { status: 401 }, /did not accept your sign-in[^]*ENDCAP_TOKEN/],
  ['403', [], { status: 403 }, /Commerce Business User/],
  ['404', [], { status: 404 }, /No Commerce Engine/],
  ['an HTML page', [], { status: 500, body: 'html' }, /A web page came back/],
  ['a dropped connection', [], { drop: 'before' }, /cannot be reached/],
])('%s fails, with cause and fix', async (_, flags, fault, told) => {
  const engine = await stock();
  if (fault) engine.failNext('GetNavigationView', fault);
  const { code, text } = await doctor(engine.url, [...NAMES, ...flags]);
  expect(text).toMatch(told);
  expect(code).toBe(1);
});

test('an engine none of whose pages can be read is not called healthy', async () => {
  const engine = await stock({ dialect: '9' });
  engine.failNext('PUT', {});
  for (let dashboard = 0; dashboard < 6; dashboard++) engine.failNext('PUT', { status: 500 });
  const { code, text } = await spawnDoctor(engine.url, NAMES);
  expect(text).toContain('/entityView/OrdersDashboard could not be read');
  expect(text).not.toContain('Every hint');
  expect(code).toBe(1);
});

test('the identity server is checked, up or down', async () => {
  const [engine, identity] = [await stock(), await startIdentity({ redirectUris: [ORIGIN] })];
  const flags = [...NAMES, '--identity', identity.url];
  const up = await doctor(engine.url, flags);
  await identity.close();
  expect(up).toMatchObject({ code: 0, text: expect.stringContaining(`The identity server ${identity.url} answers`) });
  // A process of its own has no open connection left from the first check.
  expect(await spawnDoctor(engine.url, flags)).toMatchObject({
    code: 1,
    text: expect.stringMatching(/gave no usable answer\s+connect ECONNREFUSED/),
  });
});

test.skipIf(skipsLong)('the embedded engine, given a token, needs no fallback', async () => {
  const engine = await new EngineProcess().start();
  onTestFinished(() => engine.dispose());
  await engine.addUser('kim', 'a long password', 'Merchandiser');
  const body = new URLSearchParams({ grant_type: 'password', username: 'kim', password: 'a long password' });
  const { access_token } = await (await fetch(`${engine.url}/connect/token`, { method: 'POST', body })).json();
  const { code, text } = await spawnDoctor(engine.url, [], access_token);
  expect(text).toContain('Every hint, type and icon that was seen has its own rendering.');
  expect(text).not.toContain('could not be read');
  expect(code).toBe(0);
});
