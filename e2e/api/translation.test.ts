import { expect, test } from 'vitest';
import { choices, column, notices, problems, property, translations, value, values } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const translate = (id, LocalizableProperty, texts, options) =>
  scene.editor.attempt(id, 'SelectLocalizableProperty', [{ LocalizableProperty }, translations(texts)], options);
const nameIn = async (Language, id) => (await scene.editor.with({ Language }).view(id)).DisplayName;

test('the dialog asks for a property, then shows a row per language', async () => {
  const id = await scene.item('grid');
  const first = await scene.editor.form(id, 'SelectLocalizableProperty', { viewName: 'Details' });
  expect(choices(first, 'LocalizableProperty')).toEqual(['DisplayName', 'Description', 'Brand']);

  const [grid] = (await scene.editor.run(id, first.Action, { LocalizableProperty: 'DisplayName' })).Models;
  expect(grid).toMatchObject({ Name: 'Details', Action: 'LocalizeProperty', UiHint: 'Grid' });
  expect(property(grid, 'LocalizableProperty').IsReadOnly).toBe(true);
  expect(column(grid, 'Language')).toEqual(['en', 'de-DE', 'fr-FR', 'ja-JP']);
  expect(column(grid, 'LocalizedValue')).toEqual(['grid', '', '', '']);
});

test('a language left blank falls back, and no empty translation is stored', async () => {
  const id = await scene.item('Spade');
  await translate(id, 'DisplayName', { 'de-DE': 'Spaten', 'fr-FR': 'Bêche', 'ja-JP': 'シャベル' });
  await translate(id, 'DisplayName', { 'fr-FR': ' ' });

  const names = await Promise.all(['en', 'de-AT', 'fr-FR', 'ja', 'pl'].map((language) => nameIn(language, id)));
  expect(names).toEqual(['Spade', 'Spaten', 'Spade', 'シャベル', 'Spade']);
  const { Translations } = await scene.engine.store.entities.find(id, 'latest');
  expect(Translations).toEqual({ DisplayName: { 'de-DE': 'Spaten', 'ja-JP': 'シャベル' } });
});

test('a variant’s display properties are translated on their own view', async () => {
  const id = await scene.item('can');
  await scene.editor.run(id, 'AddSellableItemVariant', { VariantId: 'v', Color: 'Green' });
  await translate(id, 'Color', { 'de-DE': 'Grün' }, { viewName: 'DisplayProperties', itemId: 'v' });
  const variants = await scene.editor.with({ Language: 'de-DE' }).view(id, 'SellableItemVariants');
  expect(column(variants, 'Color')).toEqual(['Grün']);
});

test('editing in another content language translates only the texts that were changed', async () => {
  const id = await scene.item('Hoe', { Brand: 'Acme' });
  const german = scene.editor.with({ Language: 'de-DE', 'Endcap-Locale': 'en' });
  expect(notices(await german.form(id, 'EditSellableItem'))).toEqual([expect.stringContaining('German')]);

  await german.run(id, 'EditSellableItem', { DisplayName: 'Hacke', Manufacturer: 'Werk' });
  await scene.editor.run(id, 'EditSellableItem', { Brand: 'Zenith' });
  expect(values(await german.view(id, 'Details'))).toMatchObject({ DisplayName: 'Hacke', Brand: 'Zenith' });
  expect(values(await scene.editor.view(id, 'Details'))).toMatchObject({ DisplayName: 'Hoe', Manufacturer: 'Werk' });
});

test('a bad text is refused at its row', async () => {
  const id = await scene.item('rows');
  expect((await translate(id, 'DisplayName', { en: '' })).Messages).toMatchObject([{ RowIndex: 0 }]);
  expect((await translate(id, 'DisplayName', { 'fr-FR': 'x'.repeat(257) })).Messages).toMatchObject([
    { PropertyName: 'LocalizedValue', RowIndex: 2 },
  ]);
});

test('rows that the form did not have are refused with one message', async () => {
  const id = await scene.item('forged');
  const repeatRows = (grid) => ({ ...grid, ChildViews: [...grid.ChildViews, ...grid.ChildViews] });
  const command = await scene.editor.attempt(id, 'LocalizeProperty', [{ LocalizableProperty: 'Brand' }, repeatRows]);
  expect(problems(command)).toEqual(['Language: UnknownRow']);
  expect(value(await scene.editor.form(id, 'EditSellableItem'), 'Version')).toBe('1');
});
