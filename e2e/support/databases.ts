import { createHash } from 'node:crypto';
import pg from 'pg';
import { inject } from 'vitest';

/** The server's address while the tests run on PostgreSQL. */
export const postgres = process.env.VITEST ? inject('postgres') : undefined;

/** The database that stands for a data directory, created on first use. */
export async function postgresDatabase(directory, url = postgres) {
  const name = `test_${createHash('sha1').update(directory).digest('hex')}`;
  const client = new pg.Client(`${url}/postgres`);
  await client.connect();
  try {
    const known = await client.query('select 1 from pg_database where datname = $1', [name]);
    if (known.rowCount === 0) await client.query(`create database ${name} strategy file_copy`);
  } finally {
    await client.end();
  }
  return `${url}/${name}`;
}
