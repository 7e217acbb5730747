import type Sqlite from 'better-sqlite3';
import { CompiledQuery, sql } from 'kysely';
import { isPostgres } from './dialects.ts';
import type { Database } from './schema.ts';
import { UnfitDatabaseError } from './unfit.ts';

const MOST_ROWS = 256;
const MOST_BYTES = 4_000_000;

export interface Table {
  name: string;
  columns: string[];
  holdsFiles: boolean;
}

type Row = Record<string, unknown>;

/** The data of one moment. */
export interface RowSource {
  address: string;
  rows(table: Table): Iterable<Row> | AsyncIterable<Row>;
  count(table: Table): number | Promise<number>;
}

/**
 * Every table that holds data, without the search index, which triggers keep. Oldest first, so that one which triggers
 * fill from another is copied after it. A SQLite file has only our tables; a PostgreSQL schema may have others too.
 */
export function tablesOf(file: Sqlite.Database): Table[] {
  const names = file.prepare<[], string>(`select name from sqlite_schema
    where name in (select name from pragma_table_list where type = 'table')
    and name not glob 'sqlite_*' and name not glob 'kysely_*' order by rowid`);
  const columnsOf = file.prepare<[string], { name: string; type: string }>('select * from pragma_table_info(?)');
  return names
    .pluck()
    .all()
    .map((name) => {
      const columns = columnsOf.all(name);
      return { name, columns: columns.map((it) => it.name), holdsFiles: columns.some((it) => it.type === 'BLOB') };
    });
}

export async function countRows(db: Database, { name }: Table): Promise<number> {
  return (await sql<{ count: number }>`select count(*) as count from ${sql.id(name)}`.execute(db)).rows[0]?.count ?? 0;
}

export function sqliteSource(file: Sqlite.Database): RowSource {
  return {
    address: file.name,
    rows: ({ name }) => file.prepare<[], Row>(`select * from "${name}"`).iterate(),
    count: ({ name }) => Number(file.prepare(`select count(*) from "${name}"`).pluck().get()),
  };
}

export function postgresSource(snapshot: Database, address: string): RowSource {
  return {
    address,
    count: (table) => countRows(snapshot, table),
    async *rows({ name, holdsFiles }) {
      await sql`declare copied no scroll cursor for select * from ${sql.id(name)}`.execute(snapshot);
      const next = sql<Row>`fetch ${sql.lit(holdsFiles ? 1 : MOST_ROWS)} from copied`;
      for (let rows; (rows = (await next.execute(snapshot)).rows).length > 0;) yield* rows;
      await sql`close copied`.execute(snapshot);
    },
  };
}

async function insert(db: Database, { name, columns }: Table, values: unknown[]): Promise<void> {
  if (values.length === 0) return;
  let position = 0;
  const placeholder = isPostgres(db) ? (): string => `$${++position}` : (): string => '?';
  const rows = Array.from({ length: values.length / columns.length }, () => `(${columns.map(placeholder).join()})`);
  const text = `insert into "${name}" ("${columns.join('","')}") values ${rows.join()}`;
  await db.executeQuery(CompiledQuery.raw(text, values));
}

const sizeOf = (value: unknown): number =>
  typeof value === 'string' || value instanceof Uint8Array ? value.length : 0;

async function copyTable(source: RowSource, target: Database, table: Table): Promise<void> {
  await sql`delete from ${sql.id(table.name)}`.execute(target);
  let [values, bytes]: [unknown[], number] = [[], 0];
  for await (const row of source.rows(table)) {
    for (const column of table.columns) {
      values.push(row[column]);
      bytes += sizeOf(row[column]);
    }
    if (values.length < MOST_ROWS * table.columns.length && bytes < MOST_BYTES) continue;
    await insert(target, table, values);
    [values, bytes] = [[], 0];
  }
  await insert(target, table, values);
}

/** Gives the tables in `target`, a transaction, the rows of `source`. Answers how many those are. */
export async function copyRows(source: RowSource, target: Database, tables: Table[]): Promise<number> {
  for (const table of tables) await copyTable(source, target, table);
  let total = 0;
  for (const table of tables) {
    const count = await source.count(table);
    if (count !== (await countRows(target, table)))
      throw new UnfitDatabaseError('RowsDiffer', source.address, table.name);
    total += count;
  }
  return total;
}
