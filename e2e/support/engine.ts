import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startServer } from '../../src/cli/start-server.ts';
import { SYSTEM_USER } from '../../src/engine/core/engine.ts';
import { Terms } from '../../src/engine/core/terms.ts';
import { Sessions } from '../../src/engine/http/sessions.ts';
import { copySeededDemo } from '../../src/testing/seeded-demo.ts';
import { Api } from './api.ts';
import { dropDatabase, postgres, postgresDatabase } from './databases.ts';

/** Real data that is not part of the project. Tests on it are skipped where it is absent. */
export const HABITAT_ZIP = fileURLToPath(new URL('../../../shared/data/habitat/Habitat.zip', import.meta.url));
export const hasHabitat = existsSync(HABITAT_ZIP);

export const temporaryDirectory = () => mkdtempSync(join(tmpdir(), 'endcap-'));

/** A real engine on a free loopback port, with its own database. A term that is missing fails the request. */
export async function startEngine(options = {}) {
  const data = options.data ?? temporaryDirectory();
  // Any other option may change what is seeded.
  const isPlainDemo = options.demo && Object.keys(options).length === 1;
  if (isPlainDemo && !postgres) copySeededDemo(data);
  const isOnServer = postgres && !options.database;
  const database = isOnServer
    ? await postgresDatabase(data, postgres, isPlainDemo ? 'demo' : 'empty')
    : options.database;
  const terms = new Terms({
    onMissing(key) {
      throw new Error(`Missing term ${key}`);
    },
  });
  const server = await startServer({ settings: {}, terms, database, ...options, data, port: 0 });
  const { store } = server.engine.services;
  return {
    ...server,
    data,
    database: database ?? join(data, 'endcap.sqlite'),
    /** The flags that give a command this engine's database. */
    flags: ['--data', data, ...(database ? ['--database', database] : [])],
    store,
    /** An administrator's context, for setting a scene without HTTP. */
    ctx: server.engine.context(SYSTEM_USER),
    /** A client signed in with a bearer token. Hashing a password is slow on purpose, so this account has none. */
    async as(name, ...roles) {
      const user = { name, roles: ['Commerce Business User', ...roles] };
      await store.accounts.add({ ...user, passwordHash: '' });
      const { token } = await new Sessions(store, false).open(user, 'bearer');
      return new Api(server.url, { Authorization: `Bearer ${token}` });
    },
    async stop() {
      await server.close();
      if (options.data) return;
      rmSync(data, { recursive: true, force: true });
      if (isOnServer) await dropDatabase(database);
    },
  };
}
