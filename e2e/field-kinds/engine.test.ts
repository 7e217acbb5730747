import { expect, test } from 'vitest';
import { runHere } from '../../src/engine/core/index.ts';
import { catalogSelection, exportProducts } from '../../src/engine/plugins/exports/index.ts';
import { importJobFor } from '../../src/engine/plugins/spreadsheets/index.ts';
import { child, policy, property, values } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';
import { cellsOf } from '../tabular/files.ts';
import { extras, usd } from './support.ts';

const scene = sharedScene({ plugins: [extras] });
const panel = async (id) => child(await scene.editor.view(id), 'Extras');
const json = JSON.stringify;

async function importFile(file) {
  const { ctx } = scene.engine;
  const job = importJobFor(() => Promise.resolve(file));
  const { id, outcome } = await runHere(ctx, job, { fileId: '', choices: {}, publish: false, dryRun: false });
  const errors = (await ctx.store.runNotes.page(id, 'error', { skip: 0, top: 5 })).items;
  return { ...outcome.result, errors };
}

test('a refusal names the entry and the member', async () => {
  const id = await scene.item('Rake');
  const refusal = async (sent) => (await scene.editor.attempt(id, 'EditExtras', sent)).Messages[0];
  expect(await refusal({ Manuals: json([{ Address: 'https://a.test' }, { Address: 'javascript:x' }]) })).toMatchObject({
    Text: expect.stringContaining('Manuals, entry 2, Address must start with https://'),
    PropertyName: 'Manuals',
    ValuePath: [1, 1],
  });
  expect((await refusal({ Offers: json([{ Fee: usd(1) }]) })).Text).toBe('Offers, entry 1, Seller is required.');
  expect((await refusal({ Spares: json([id, 'Entity-Catalog-Garden']) })).Text).toContain('Spares, entry 2: ');
  expect((await refusal({ Badge: '00000000-0000-0000-0000-000000000000' })).Text).toContain('not in the library');
});

test('a reference is named, and one whose target is gone blocks no other edit of its list', async () => {
  const [id, tine] = [await scene.item('Fork'), await scene.item('T1', { DisplayName: 'Spare tine' })];
  await scene.editor.run(id, 'EditExtras', { Spares: json([tine]) });
  const targets = async () => policy(property(await panel(id), 'Spares'), 'NamesPolicy').Targets;
  expect(await targets()).toEqual([{ Id: tine, DisplayName: 'Spare tine', Href: `/entityView/Master/${tine}` }]);
  await scene.engine.store.entities.remove(tine);
  await scene.editor.run(id, 'EditExtras', { Spares: json([tine, id]) });
  expect((await targets())[0]).toEqual({ Id: tine });
});

test('every kind is exported readably, and imports back unchanged', async () => {
  const id = await scene.item('Hoe');
  const sent = {
    Offers: json([{ Seller: 'A | B', Fee: usd('12.50'), Until: '2027-03-01' }, { Seller: 'C' }]),
    Lengths: json(['1.125', '2000']),
    Manuals: json([{ Label: 'Manual', Address: 'https://a.test/m.pdf' }]),
    ...{ Spares: json([id]), Successor: id, Badge: await scene.image('badge.png'), Deposit: usd('5.00') },
    Story: ' <p class=x>Forged</p>\n',
    Box: json({ Code: 'AB', Sealed: 'true' }),
    Notes: json(['two\nlines', 'b']),
  };
  await scene.editor.run(id, 'EditExtras', sent);
  expect(values(await panel(id))).toEqual(sent);
  for (const [format, locale] of [
    ['csv', 'de-DE'],
    ['xlsx', 'en'],
  ]) {
    const exporter = scene.engine.engine.context(scene.engine.ctx.user, { locale });
    const file = await exportProducts(exporter, await catalogSelection(exporter), format);
    expect((await cellsOf(file.bytes)).find(([first]) => first === 'Hoe')).toEqual(
      expect.arrayContaining([
        'Seller: A \\| B | Fee: 12.5 USD | Until: 2027-03-01\nSeller: C',
        '1.125 | 2000',
        'Label: Manual | Address: https://a.test/m.pdf',
      ]),
    );
    expect(await importFile(file)).toMatchObject({ created: 0, updated: 0, errors: [] });
  }
});

test('an import takes a plain list', async () => {
  const id = await scene.item('Spade');
  const bytes = Buffer.from('Product ID,Notes,Lengths\nSpade,"oak, oiled | ash",1.5|3\n');
  expect(await importFile({ name: 'notes.csv', bytes })).toMatchObject({ updated: 1, errors: [] });
  expect(values(await panel(id))).toMatchObject({ Notes: json(['oak, oiled', 'ash']), Lengths: json(['1.5', '3']) });
});
