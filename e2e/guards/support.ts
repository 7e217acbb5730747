import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { assembleEngine } from '../../src/cli/assemble.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { createServer } from '../../src/engine/http/server.ts';
import { Sessions } from '../../src/engine/http/sessions.ts';
import { Store } from '../../src/engine/store/store.ts';
import { copySeededDemo } from '../../src/testing/seeded-demo.ts';
import { postgres, postgresDatabase } from '../support/databases.ts';
import { temporaryDirectory } from '../support/engine.ts';

/** An engine and its server, without a socket and without jobs, so that only a test's own requests write. */
export async function quietEngine({ demoData = false, settings = {} } = {}) {
  const data = temporaryDirectory();
  if (demoData) copySeededDemo(data);
  const database = postgres && (await postgresDatabase(data));
  const terms = new Terms({
    onMissing(key) {
      throw new Error(`Missing term ${key}`);
    },
  });
  const engine = await assembleEngine({ data, database, demoData, settings, terms });
  const { store } = engine.services;
  const routes = [];
  const noteRoutes = ({ fastify }) =>
    fastify.addHook('onRoute', ({ method, url }) => routes.push(...[method].flat().map((it) => ({ method: it, url }))));
  subscribe('fastify.initialization', noteRoutes);
  const app = await createServer(engine).finally(() => unsubscribe('fastify.initialization', noteRoutes));
  await app.ready();
  /** A second connection, as another process has. It sees only what is committed. */
  const other = await Store.open(database || join(data, 'endcap.sqlite'));
  return {
    ...{ engine, store, app, routes, other },
    async headersOf(user) {
      await store.accounts.add({ ...user, passwordHash: '' });
      return { authorization: `Bearer ${(await new Sessions(store, false).open(user, 'bearer')).token}` };
    },
    async stop() {
      await Promise.all([app.close(), other.close()]);
      await store.close();
      rmSync(data, { recursive: true, force: true });
    },
  };
}

export const termOf = (response) => response.json().Messages?.[0]?.CommerceTermKey;
