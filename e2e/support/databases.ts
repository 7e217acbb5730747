import { createHash } from 'node:crypto';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import { inject } from 'vitest';
import { assembleEngine } from '../../src/cli/assemble.ts';
import { isPostgresAddress, Store } from '../../src/engine/store/store.ts';
import { skipsLong } from './long.ts';

/** The server's address while the tests run on PostgreSQL. */
export const postgres = process.env.VITEST ? inject('postgres') : undefined;

/** Tests of thousands of writes take too long on PostgreSQL for every run. */
export const skipsBulk = Boolean(postgres) && skipsLong;

/** Gives `work` a function that runs SQL on a SQLite file or a PostgreSQL database, and answers with the rows. */
async function connected(address, work) {
  if (!isPostgresAddress(address)) {
    const file = new Sqlite(address);
    return work((text) => (text.startsWith('select') ? file.prepare(text).all() : file.exec(text))).finally(() =>
      file.close(),
    );
  }
  const client = new pg.Client(address);
  client.setTypeParser(pg.types.builtins.INT8, Number);
  await client.connect();
  return work(async (text) => (await client.query(text)).rows).finally(() => client.end());
}

export const query = (address, text) => connected(address, async (run) => run(text));

/** The rows of every table that holds data, in a form that is the same on both databases. */
export function contentOf(address) {
  return connected(address, async (run) => {
    const tables = await run(
      isPostgresAddress(address)
        ? `select tablename as name from pg_tables where schemaname = current_schema() and tablename <> 'writes'`
        : `select name from pragma_table_list where type = 'table' and name not like 'sqlite%'`,
    );
    const content = {};
    for (const { name } of tables.filter((table) => !table.name.startsWith('kysely')))
      content[name] = (await run(`select * from ${name}`)).map((row) => JSON.stringify(row)).sort();
    return content;
  });
}

/** Copying a database is much quicker than migrating or seeding one. */
const TEMPLATES = {
  empty: async (database) => (await Store.open(database)).close(),
  demo: async (database) => (await assembleEngine({ database, settings: {}, demoData: true })).services.store.close(),
};

const exists = async (run, name) => (await run(`select 1 from pg_database where datname = '${name}'`)).length > 0;

/** The database that stands for a data directory, created on first use. Without a template it has no tables. */
export async function postgresDatabase(directory, url = postgres, template = undefined) {
  const name = `test_${createHash('sha1').update(directory).digest('hex')}`;
  await connected(`${url}/postgres`, async (run) => {
    if (await exists(run, name)) return;
    if (template) {
      await run(`select pg_advisory_lock(hashtext('${template}'))`);
      if (!(await exists(run, template))) {
        await run(`create database ${template}`);
        await TEMPLATES[template](`${url}/${template}`);
      }
    }
    await run(`create database ${name} template ${template ?? 'template0'}`);
  });
  return `${url}/${name}`;
}

export function dropDatabase(address) {
  return query(new URL('/postgres', address).href, `drop database ${new URL(address).pathname.slice(1)} with (force)`);
}
