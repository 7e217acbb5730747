import { expect } from '../../../src/testing/index.ts';
import { CATALOG, downloaded, test, VOCABULARY } from './fixtures.ts';

const MOMENT = 'Mar 9, 2021, 3:05 PM GMT+1';
const SHOWN = {
  Text: 'padded text',
  Flag: 'Yes',
  ShortFlag: 'No',
  OptionOne: 'Yes',
  ShortInteger: '7',
  Long: '9,223,372,036,854,775,807',
  Decimal: '49.23',
  Unbounded: '12,345,678,901,234,567,890.123456789',
  FullDateTime: MOMENT,
  MonthFirst: MOMENT,
  OldDate: MOMENT,
  CalendarDay: 'Mar 9, 2021',
  Dollars: '$1,234.50',
  Yen: '¥1,500',
  Dinars: 'KWD 12.345',
  OpaqueMoney: 'USD 12.5 (net)',
  SelectList: 'Moss green',
  Dropdown: 'Cornflower blue',
  BareChoice: 'Poppy red',
  UnlistedChoice: 'mauve',
  MultiJson: 'Poppy red, Cornflower blue',
  MultiBars: 'Poppy red, Moss green',
  Item: 'Rake',
  ItemOrVariant: 'Shovel · S-1',
  Tags: 'spring hand tools',
  QuotedTags: 'a b',
  List: 'first second',
  GenericList: 'one two',
  Html: 'Bold and a catalog',
  DownloadCsv: 'Download 2 entries',
  DownloadText: 'Download',
  Sortable: 'sorted',
  Product: 'Steel Shovel',
  UnknownUiType: '42',
  UnknownType: 'c3000000-0000-4000-8000-000000000001',
};

/** What is entered, and what the engine must then hold. */
const CHANGES = {
  NullText: ['filled', 'filled'],
  Limited: ['abcde', 'abcde'],
  Flag: [false, 'false'],
  NullFlag: [true, 'true'],
  OptionTwo: [true, 'true'],
  Long: ['9,223,372,036,854,775,806', '9223372036854775806'],
  Bounded: ['10', '10'],
  Unbounded: ['12345678901234567890.12345678', '12345678901234567890.12345678'],
  FullDateTime: ['7/1/2027 9:30 AM', '2027-07-01T07:30:00.0000000+00:00'],
  CalendarDay: ['8/2/2020', '2020-08-02T00:00:00.0000000+00:00'],
  Dollars: ['5', '{"CurrencyCode":"USD","Amount":5.00}'],
  SelectList: ['red', 'red'],
  Dropdown: ['', ''],
  BareChoice: ['blue', 'blue'],
  MultiJson: [['green', 'blue'], '[\n  "blue",\n  "green"\n]'],
  MultiBars: [['red', 'blue'], 'red|blue'],
  ItemOrVariant: [{ search: 'rake', pick: 'Entity-SellableItem-Rake|R-2' }, 'Entity-SellableItem-Rake|R-2'],
  Catalog: [{ search: 'gard', pick: CATALOG }, CATALOG],
  Tags: [['autumn'], '[\n  "autumn"\n]'],
  List: [['third'], '[\n  "third"\n]'],
  MultiLine: ['one\ntwo', 'one\r\ntwo'],
  Html: ['Still bold', '<p><strong>Still bold</strong></p>'],
  ItemLink: ['Renamed', 'Renamed'],
};
const column = (index) => Object.fromEntries(Object.entries(CHANGES).map(([name, pair]) => [name, pair[index]]));
const PRESELECTED = { DefaultChoice: 'green' };

test.beforeEach(({ app }) => app.open(VOCABULARY));

test('every type is drawn on a page, in a table cell and on a card', async ({ app, page }) => {
  for (const root of [app.view('Details').root, app.view('Cells').row(0).root, app.view('Cards').row(0).root]) {
    const at = (name) => root.locator(`[data-property=${name}]`);
    await expect(at('RichText').getByRole('cell', { name: '120 cm' })).toBeAttached();
    const shown = await root
      .locator('[data-property]')
      .evaluateAll((all) => all.map((each) => [each.dataset.property, each.innerText.replace(/\s+/g, ' ').trim()]));
    expect(Object.fromEntries(shown)).toMatchObject(SHOWN);
    await expect(at('HiddenText')).toHaveCount(0);
    expect(await at('MultiLine').innerText()).toMatch(/^line one\r?\nline two/);
    await expect(at('HtmlByType').getByRole('img', { name: 'Mark' })).toBeAttached();
    await expect(at('EntityLink').getByRole('link')).toHaveAttribute('href', `/entityView/Master/1/${VOCABULARY}`);
  }
  const row = app.view('Cells').row(1);
  for (const name of ['ItemLink', 'SubItemLink'])
    await expect(row.cell(name).getByRole('link')).toHaveAttribute('href', `/entityView/Part/1/${VOCABULARY}/row-2`);
  await expect(row.cell('YearOne')).toBeEmpty();
  const file = await downloaded(page, () => row.cell('DownloadText').getByRole('button').click());
  expect(file).toBe('\uFEFFcode,used\r\nCODE3,no');
  await row.cell('Html').getByRole('link').click();
  await expect(app.title).toHaveText('Garden');
});

test('odd hints, ragged rows and empty tables are drawn', async ({ app }) => {
  await expect(app.view('Vertical').property('Inner')).toHaveText('nested value');
  await expect(app.view('Extension').property('Extra')).toHaveText('extension value');
  await expect(app.view('NoHint').root).toContainText('No hintBarebare value');
  await expect(app.view('Ragged').root.getByRole('cell')).toHaveText(['only left', '', '', 'only right']);
  await expect(app.view('NoRows').root).toContainText('Nothing here yet.');
});

test('every type is edited in a dialog, and what is untouched goes back byte for byte', async ({ app, stock }) => {
  const { values } = stock.state.entities[VOCABULARY];
  const before = { ...values, ...PRESELECTED };
  let form = await app.view('Details').start('EditVocabulary');
  // Looking is no change, and neither is a change that is taken back.
  await form.input('RichText').click();
  await form.input('Html').click();
  await form.input('Html').press('End');
  await form.input('Html').press('x');
  await form.input('Html').press('Backspace');
  await form.fill({ Flag: false, MultiBars: ['green'], Decimal: '1' });
  await form.save({ Flag: true, MultiBars: ['red', 'green'], Decimal: '49.23000' });
  expect(values).toEqual(before);

  form = await app.view('Details').start('EditVocabulary');
  await form.save(column(0));
  expect(values).toEqual({ ...before, ...column(1) });
});

test('every type is edited in a grid cell, and the other row goes back byte for byte', async ({ app, stock }) => {
  const { lists } = stock.state.entities[VOCABULARY];
  const [first, second] = lists.Rows.map((row) => ({ ...row, ...PRESELECTED }));
  const form = await app.view('Details').start('EditVocabularyGrid');
  await expect(form.button('add-row')).toHaveCount(0);
  await form.row(1).fill(column(0));
  await form.save();
  expect(lists.Rows).toEqual([first, { ...second, ...column(1) }]);
});

test('lengths, ranges and a strict autocomplete are checked before anything is sent', async ({ app, page, stock }) => {
  const form = await app.view('Details').start('EditVocabulary');
  await form.fill({ Item: 'shov' });
  // The index holds two versions of it, and catalogs too.
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Steel ShovelShovel']);
  await page.keyboard.press('Escape');
  await form.submit({ Name: ' ', Limited: 'abcdef', Bounded: '11', Unbounded: '-1', Integer: '1.5' });
  await expect(form.root.locator('[data-error]')).toHaveText([
    'This is required.',
    'Use at most 5 characters. This has 6.',
    'Enter a whole number.',
    'It can be at most 10.',
    'It must be at least 0.',
    'Pick one of the suggestions.',
  ]);
  expect(stock.state.applied).toEqual([]);
});

test('rich text keeps its table, image and styles when it is edited', async ({ app, page, stock }) => {
  const form = await app.view('Details').start('EditVocabulary');
  await form.input('RichText').getByText('120 cm').click();
  await page.keyboard.press('End');
  await form.field('RichText').getByRole('button', { name: 'Bold' }).click();
  await expect(form.input('RichText')).toBeFocused();
  await page.keyboard.type('!');
  await form.save();
  expect(stock.state.entities[VOCABULARY].values.RichText).toBe(
    '<p style="color: rgb(170, 51, 51); text-align: center;">Forged <strong>steel</strong>&nbsp;blade</p>' +
      '<table border="1"><tbody><tr><th><p>Length</p></th><td><p>120 cm<strong>!</strong></p></td></tr></tbody></table>' +
      `<p><img src="${stock.url}/media/blade.svg" alt="Blade"></p>`,
  );
});

test('markup that the visual editor would drop is edited as HTML', async ({ app, stock }) => {
  const { values } = stock.state.entities[VOCABULARY];
  values.RichText = '<div class="lead">H<sub>2</sub>O</div>';
  const form = await app.view('Details').start('EditVocabulary');
  await expect(form.field('RichText')).toContainText('markup that the visual editor would drop');
  await expect(form.input('RichText')).toHaveValue(values.RichText);

  const toggle = form.field('Html').locator('[data-command=source]');
  await toggle.click();
  await expect(toggle).toBeFocused();
  await form.fill({ Html: '<abbr>kg</abbr>' });
  await expect(form.field('Html')).toContainText('markup that the visual editor would drop');
  await form.save({ RichText: '<div class="lead">CO<sub>2</sub></div>' });
  expect(values).toMatchObject({ RichText: '<div class="lead">CO<sub>2</sub></div>', Html: '<abbr>kg</abbr>' });
});
