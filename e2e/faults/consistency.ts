import { readProgress } from '../../src/engine/plugins/workflow/index.ts';

const TABLES = ['entities', 'history', 'search_entries', 'marks', 'reviews', 'relationships'];

function groups(rows, column) {
  const all = new Map();
  for (const row of rows) all.set(row[column], [...(all.get(row[column]) ?? []), row]);
  return all;
}

/** Every row about entities, read past the engine. */
export async function readTables({ db }) {
  const tables = {};
  for (const name of TABLES) tables[name] = await db.selectFrom(name).selectAll().execute();
  for (const row of tables.entities) row.document = JSON.parse(row.document);
  return tables;
}

function stateOf(item) {
  if (item.Published) return 'Live';
  return readProgress(item).Promoters.length > 0 ? 'Waiting' : 'Draft';
}

/** An imported product's brand, stock and last category all name the same edition of the file. */
function importChecks(item, { sources, stock }) {
  const edition = Number(item.Brand.replace('edition', ''));
  return {
    stock: stock.length === 1 && Number(stock[0].Quantity) === edition,
    links: Math.max(...sources.map((id) => Number(/Edition(\d+)/.exec(id)?.[1] ?? 0))) === edition,
  };
}

function itemChecks(versions, about) {
  const latest = versions.at(-1);
  const live = versions.findLast(({ document }) => document.Published);
  const shown = Object.entries({ latest, live });
  const forAudience = (rows, name) => rows.filter(({ audience }) => audience === name);
  return {
    versions: versions.every(({ document, ...row }, index) => {
      const isNumbered = document.EntityVersion === index + 1 && row.entity_version === index + 1;
      return isNumbered && row.save_counter === document.Version && row.published === Number(document.Published);
    }),
    flags: versions.every((row) => row.is_latest === Number(row === latest) && row.is_live === Number(row === live)),
    history: about.history.length === Math.max(...versions.map((row) => row.save_counter)),
    search: shown.every(([audience, row]) => {
      const [entry] = forAudience(about.search, audience);
      return entry?.entity_version === row?.entity_version && (!row || entry.body.includes(row.document.Brand));
    }),
    marks: shown.every(([audience, row]) => {
      const marks = forAudience(about.marks, audience).filter(({ name }) => /^(brand|state\.)/.test(name));
      const expected = row ? [`brand${row.document.Brand}`, `state.${stateOf(row.document)}`] : [];
      return (
        marks
          .map(({ name, value }) => name + value)
          .sort()
          .join() === expected.join()
      );
    }),
    inbox: about.reviews.length === Number(stateOf(latest.document) === 'Waiting'),
    links: about.sources.length > 0,
    ...(latest.document.Brand.startsWith('edition') && importChecks(latest.document, about)),
  };
}

/** What is half applied, as `check: id`. */
export function disagreements(tables) {
  const entities = groups(
    tables.entities.toSorted((a, b) => a.entity_version - b.entity_version),
    'id',
  );
  const [history, search, reviews] = ['history', 'search_entries', 'reviews'].map((it) =>
    groups(tables[it], 'entity_id'),
  );
  const marks = groups(tables.marks, 'source_id');
  const [incoming, outgoing] = ['target_id', 'source_id'].map((column) => groups(tables.relationships, column));

  const mentioned = new Set([history, search, reviews, marks, incoming, outgoing].flatMap((it) => [...it.keys()]));
  const found = [...mentioned].filter((id) => !entities.has(id)).map((id) => `orphan: ${id}`);
  for (const [id, versions] of entities) {
    const of = (rows) => rows.get(id) ?? [];
    const { type } = versions[0];
    if (type === 'InventoryInformation' && of(incoming).length === 0) found.push(`links: ${id}`);
    if (type !== 'SellableItem') continue;
    const checks = itemChecks(versions, {
      ...{ history: of(history), search: of(search), marks: of(marks), reviews: of(reviews) },
      sources: of(incoming)
        .filter((link) => link.type === 'CategoryToSellableItem')
        .map((link) => link.source_id),
      stock: of(outgoing)
        .filter((link) => link.type === 'SellableItemToInventoryInformation')
        .flatMap((link) => entities.get(link.target_id)?.[0].document ?? []),
    });
    found.push(
      ...Object.keys(checks)
        .filter((name) => !checks[name])
        .map((name) => `${name}: ${id}`),
    );
  }
  return found;
}

/** The acknowledged writes that are not there. Each says what its version holds, or the state that it has reached. */
export function losses(tables, acknowledged) {
  const entities = groups(tables.entities, 'id');
  return acknowledged.filter(({ id, version, brand, states }) => {
    const item = entities.get(id)?.find((row) => row.entity_version === version)?.document;
    return item?.Brand !== brand || (states && !states.includes(stateOf(item)));
  });
}
