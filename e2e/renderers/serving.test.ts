import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createConsole } from '../../src/cli/console.ts';
import { serveCommand } from '../../src/cli/serve-command.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { createProxyServer } from '../../src/engine/http/proxy-server.ts';
import { readConfig } from '../../src/protocol/client/config.ts';
import { ownModuleAddress } from '../../src/shell/custom/module-address.ts';
import { temporaryDirectory } from '../support/engine.ts';

const STARS = fileURLToPath(new URL('stars.js', import.meta.url));
const proxy = (files) => createProxyServer(new Terms(), readConfig({ EngineUri: 'http://engine.test' }), files);

test('the proxy serves the listed files and no others', async () => {
  const app = await proxy([STARS]);
  expect((await app.inject('/assets/config.json')).json().Renderers).toEqual(['renderers/stars.js']);
  expect((await app.inject('/renderers/stars.js')).headers['content-type']).toContain('text/javascript');
  expect((await app.inject('/renderers/serving.test.ts')).statusCode).toBe(404);
  await app.close();
});

test('`serve --engine` serves the modules that its configuration file names', async () => {
  const folder = temporaryDirectory();
  const config = join(folder, 'shop.json');
  copyFileSync(STARS, join(folder, 'own.js'));
  writeFileSync(config, JSON.stringify({ renderers: ['own.js'] }));
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  // The command gives its way of stopping only to the signals.
  const once = vi.spyOn(process, 'once').mockReturnThis();
  onTestFinished(() => {
    once.mock.calls.find(([signal]) => signal === 'SIGTERM')?.[1]();
    vi.restoreAllMocks();
    rmSync(folder, { recursive: true });
  });
  const words = ['--engine', 'http://engine.test', '--port', '0', '--config', config];
  await serveCommand(createConsole({})).parseAsync(words, { from: 'user' });
  const [url] = /http:\S+\d/.exec(log.mock.calls.join());
  expect((await (await fetch(`${url}/assets/config.json`)).json()).Renderers).toEqual(['renderers/own.js']);
  expect(await (await fetch(`${url}/renderers/own.js`)).text()).toContain('Slider');
});

test('a file that is missing or named twice stops start-up', async () => {
  await expect(proxy(['absent.js'])).rejects.toThrow('NoRendererFile');
  await expect(proxy([STARS, STARS])).rejects.toThrow('RendererTwice');
});

test('only addresses on the own origin are modules', () => {
  const read = (name) => ownModuleAddress(name, 'https://shop.test/tools/', 'https://shop.test');
  expect(read('own/a.js')).toBe('https://shop.test/tools/own/a.js');
  const others = ['//shop.test/a.js', '/\\b.test/a.js', 'http://shop.test/a.js', 'data:,1', 'blob:https://shop.test/1'];
  expect(others.filter(read)).toEqual([]);
});
