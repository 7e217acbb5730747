import { once } from 'node:events';
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { Store } from '../../src/engine/store/store.ts';
import { fill } from '../support/api.ts';
import { postgres } from '../support/databases.ts';
import { temporaryDirectory } from '../support/engine.ts';
import { Scene, TOOLS } from '../support/scene.ts';
import { PATIENCE, serve } from './server-process.ts';

const ENDLESS = `export default { name: 'endless', start() { setInterval(() => {}, 1000); }, backgroundJobs: [{
  name: 'Endless', roles: [],
  async run(ctx, running) { for (;;) await new Promise((go) => setTimeout(go, 20)).then(() => running.advance(0, 1)); },
}] };`;

describe.skipIf(postgres || process.platform === 'win32')('a signal', () => {
  const scene = new Scene();
  let data;
  let body;

  beforeAll(async () => {
    data = temporaryDirectory();
    await scene.start({ data });
    const form = await scene.editor.form(TOOLS, 'AddSellableItem');
    body = JSON.stringify({ entityView: fill(form, { ProductId: 'late', Name: 'late', DisplayName: 'late' }) });
    const run = { id: 'endless', job: 'Endless', queue: 'Endless', userName: 'endcap' };
    await scene.engine.store.runs.add({ ...run, request: { title: '', user: SYSTEM_USER, options: {} } }, new Date());
    await scene.engine.stop();
    writeFileSync(join(data, 'endless.mjs'), ENDLESS);
    writeFileSync(join(data, 'config.json'), JSON.stringify({ plugins: ['./endless.mjs'] }));
  });
  afterAll(() => rmSync(data, { recursive: true, force: true }));

  const logged = (server, message) => vi.waitUntil(() => server.entries().some(({ msg }) => msg === message), PATIENCE);

  /** A server, and a request to it that waits for its body. */
  async function busyServer() {
    // A warning must not get between the log's lines of JSON.
    vi.stubEnv('ENDCAP_MISSPELT', '1');
    const server = await serve('--data', data, '--config', join(data, 'config.json')).finally(vi.unstubAllEnvs);
    onTestFinished(() => server.signal('SIGKILL'));
    const headers = { ...scene.editor.headers, 'Content-Type': 'application/json', Expect: '100-continue' };
    const saving = request(`${server.url}/api/DoAction()`, { method: 'POST', headers });
    await once(saving, 'continue');
    return { server, saving };
  }

  test('refuses new connections, finishes the request in flight, interrupts runs, and exits with 0', async () => {
    const { server, saving } = await busyServer();
    await logged(server, 'run started');
    server.signal('SIGTERM');
    await logged(server, 'stopping');
    await expect(fetch(`${server.url}/healthz`)).rejects.toMatchObject({ cause: { code: 'ECONNREFUSED' } });
    const [response] = await once(saving.end(body), 'response');
    expect(JSON.parse(await text(response)).ResponseCode).toBe('Ok');
    expect(await server.ended).toBe(0);

    expect(server.output).toEqual([expect.stringContaining('ENDCAP_MISSPELT'), expect.stringContaining(server.url)]);
    const messages = server.entries().map(({ msg }) => msg);
    expect([messages.includes('started'), messages.includes('requests cut off'), messages.at(-1)]).toEqual([
      true,
      false,
      'stopped',
    ]);
    // SQLite removes its log when it is closed in order.
    expect(existsSync(join(data, 'endcap.sqlite-wal'))).toBe(false);
    const store = await Store.open(join(data, 'endcap.sqlite'));
    onTestFinished(() => store.close());
    expect((await store.runs.find('endless')).status).toBe('interrupted');
    expect(await store.entities.find('Entity-SellableItem-late', 'latest')).toBeDefined();
  });

  test('ends the process at once when it is the second', async () => {
    const { server, saving } = await busyServer();
    const cut = once(saving, 'error');
    server.signal('SIGINT');
    await logged(server, 'stopping');
    server.signal('SIGTERM');
    expect(await server.ended).toBe('SIGTERM');
    await cut;
  });
});
