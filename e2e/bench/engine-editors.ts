import { itemId } from '../spreadsheets/import-support.ts';
import { fill, problems, value } from '../support/api.ts';
import { scatter, skuOf } from './engine-data.ts';

/** Fewer than the editors, so that they get in each other's way. */
const CONTESTED_ITEMS = 40;
const STALE = 'OptimisticConcurrencyFailure';

/**
 * Each editor opens an item and its form, and saves a description that holds a count: the one it read, plus one.
 * So an item's final count equals its acknowledged saves unless one of them was overwritten unseen.
 */
export async function editTogether(editors, size, seconds) {
  const ids = [...new Set(Array.from({ length: CONTESTED_ITEMS }, (_, at) => itemId(skuOf(scatter(at, 5) % size))))];
  const acknowledged = new Map(ids.map((id) => [id, 0]));
  const countIn = (form) => Number(/^Saved (\d+) times$/.exec(value(form, 'Description'))?.[1] ?? 0);
  const tally = { saves: 0, conflicts: 0, errors: [] };

  async function edit(api, id) {
    await api.view(id);
    const form = await api.form(id, 'EditSellableItem');
    const command = await api.submit(fill(form, { Description: `Saved ${countIn(form) + 1} times` }));
    if (command.ResponseCode === 'Ok') {
      tally.saves++;
      acknowledged.set(id, acknowledged.get(id) + 1);
    } else if (problems(command).join() === STALE) tally.conflicts++;
    else throw new Error(problems(command).join());
  }

  const end = performance.now() + seconds * 1000;
  await Promise.all(
    editors.map(async (api, seat) => {
      for (let turn = 0; performance.now() < end; turn++)
        await edit(api, ids[scatter(turn, seat) % ids.length]).catch((error) => tally.errors.push(error.message));
    }),
  );
  let lost = 0;
  for (const [id, saves] of acknowledged)
    lost += Math.abs(saves - countIn(await editors[0].form(id, 'EditSellableItem')));
  return { ...tally, lost };
}
