import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Terms } from '../../src/engine/core/terms.ts';
import { createProxyServer } from '../../src/engine/http/proxy-server.ts';
import { readConfig } from '../../src/protocol/client/config.ts';
import { ownModuleAddress } from '../../src/shell/custom/module-address.ts';

const STARS = fileURLToPath(new URL('stars.js', import.meta.url));
const proxy = (files) => createProxyServer(new Terms(), readConfig({ EngineUri: 'http://engine.test' }), files);

test('the proxy serves the listed files and no others', async () => {
  const app = await proxy([STARS]);
  expect((await app.inject('/assets/config.json')).json().Renderers).toEqual(['renderers/stars.js']);
  expect((await app.inject('/renderers/stars.js')).headers['content-type']).toContain('text/javascript');
  expect((await app.inject('/renderers/serving.test.ts')).statusCode).toBe(404);
  await app.close();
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
