// Two `endcap serve` processes, one for each size, on copies of generated catalogs (engine-data.ts), asked over HTTP
// one request at a time. A round goes through all cases and ends with a save, so no read follows an unchanged store
// from its own last turn. The sizes take turns within each case. A time includes reading the JSON answer. Start-up is
// from spawning the process to its first answer. The first run generates the catalogs, which takes some minutes.
// `npm run bench -- engine postgres` moves the copies to a PostgreSQL of its own first.
import { cpSync } from 'node:fs';
import { EngineProcess } from '../../src/testing/engine-process.ts';
import { Api } from '../support/api.ts';
import { postgresDatabase, query } from '../support/databases.ts';
import { startEngine } from '../support/engine.ts';
import { startPostgres } from '../support/postgres-server.ts';
import { casesFor } from './engine-cases.ts';
import { cachedCatalogs } from './engine-data.ts';
import { editTogether } from './engine-editors.ts';

export const title = 'The engine with items of 3 variants, 95th percentiles (after `npm run build`)';

const SIZES = [10_000, 100_000];
const [WARM_UPS, ROUNDS, STARTS] = [3, Number(process.env.ENGINE_ROUNDS ?? 100), 3];
const [EDITORS, SECONDS] = [50, Number(process.env.ENGINE_SECONDS ?? 60)];
const AIMS = { milliseconds: 50, ratio: 2, startUpRatio: 1.2 };

const percentile = (times, share) => times.toSorted((left, right) => left - right)[Math.ceil(times.length * share) - 1];

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Copies a catalog, and signs people in to it. Gives their headers. */
async function install(server, folder) {
  cpSync(folder, server.dataDirectory, { recursive: true });
  const engine = await startEngine({ data: server.dataDirectory });
  try {
    const people = [await engine.as('approver', 'Approver')];
    while (people.length <= EDITORS) people.push(await engine.as(`editor${people.length}`, 'Merchandiser'));
    return people.map(({ headers }) => headers);
  } finally {
    await engine.stop();
  }
}

const row = (Measure, small, large, Ratio, misses) => ({
  ...{ Measure, '10,000 items': small, '100,000 items': large, Ratio },
  Aim: misses.length > 0 ? `MISSED: ${misses.join(', ')}` : 'met',
});

function timingRow(name, [small, large], { milliseconds = Infinity, ratio }) {
  const misses = [large >= milliseconds && `under ${milliseconds} ms`, large / small > ratio && `ratio up to ${ratio}`];
  return row(
    name,
    `${small.toFixed(1)} ms`,
    `${large.toFixed(1)} ms`,
    (large / small).toFixed(2),
    misses.filter(Boolean),
  );
}

async function startUp(servers, headers) {
  const times = servers.map(() => []);
  for (let round = 0; round < STARTS; round++) {
    for (const [index, server] of servers.entries()) {
      await server.stop();
      const start = async () =>
        new Api((await server.start()).url, headers[index][0]).send('GET', '/api/GetNavigationView()');
      times[index].push(await timed(start));
    }
  }
  return timingRow(
    'Start-up (median)',
    times.map((own) => percentile(own, 0.5)),
    { ratio: AIMS.startUpRatio },
  );
}

async function requests(cases) {
  const times = new Map(Object.keys(cases[0]).map((name) => [name, cases.map(() => [])]));
  for (let round = 0; round < WARM_UPS + ROUNDS; round++) {
    for (const [name, samples] of times) {
      for (const [index, { [name]: work }] of cases.entries()) {
        const input = work.prepare ? await work.prepare(round) : round;
        const time = await timed(() => work(input));
        if (round >= WARM_UPS) samples[index].push(time);
      }
    }
  }
  return [...times].map(([name, samples]) =>
    timingRow(
      name,
      samples.map((own) => percentile(own, 0.95)),
      AIMS,
    ),
  );
}

async function editing(editors) {
  const { saves, conflicts, errors, lost } = await editTogether(editors, SIZES[1], SECONDS);
  const outcome = `${saves} saves, ${conflicts} refused as stale, ${errors.length} errors, ${lost} lost`;
  const misses = [errors.length > 0 && `no errors (${errors[0]})`, lost > 0 && 'no lost update'];
  return row(`${EDITORS} editors for ${SECONDS} s`, '', outcome, '', misses.filter(Boolean));
}

export async function run() {
  const folders = await cachedCatalogs(SIZES);
  const postgres = process.argv.includes('postgres') ? await startPostgres() : undefined;
  const flags = SIZES.map(() => []);
  const servers = flags.map((own) => new EngineProcess({ demo: false, flags: own }));
  try {
    const headers = [];
    for (const [index, server] of servers.entries()) {
      headers.push(await install(server, folders[index]));
      if (!postgres) continue;
      const database = await postgresDatabase(server.dataDirectory, postgres.url);
      await server.run(['move', '--to', database]);
      // A server in use does this by itself, and the tests' one does not.
      await query(database, 'vacuum');
      flags[index].push('--database', database);
    }
    const started = await startUp(servers, headers);
    const people = servers.map(({ url }, index) => headers[index].map((own) => new Api(url, own)));
    const cases = await Promise.all(people.map(([approver, editor], at) => casesFor({ approver, editor }, SIZES[at])));
    return [...(await requests(cases)), started, await editing(people[1].slice(1))];
  } finally {
    await Promise.all(servers.map((server) => server.dispose()));
    await postgres?.dispose();
  }
}
