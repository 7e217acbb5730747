import { expect } from '../../../src/testing/index.ts';
import { CUSTOMER, PROMOTION, test, VOCABULARY } from './fixtures.ts';

async function openVocabulary(app) {
  await app.open(VOCABULARY);
  return app.view('Details').start('EditVocabulary');
}

test.describe('in German', () => {
  test.use({ locale: 'de-DE' });

  test('numbers take a comma, a point is never dropped, and booleans are words', async ({ app, stock }) => {
    const form = await openVocabulary(app);
    await form.submit({ Decimal: '19,99', Unbounded: '1.234,56', Dollars: '1.22' });
    await expect(form.error('Dollars')).toContainText('„,“');
    await form.save({ Dollars: '1,22' });
    expect(stock.state.entities[VOCABULARY].values).toMatchObject({
      Decimal: '19.99',
      Unbounded: '1234.56',
      Dollars: '{"CurrencyCode":"USD","Amount":1.22}',
    });
    await expect(app.view('Details').property('Flag')).toHaveText('Ja');
    await expect(app.view('Details').property('ShortFlag')).toHaveText('Nein');
  });
});

test('numbers are read as meant, and amounts fit their currency', async ({ app, stock }) => {
  const form = await openVocabulary(app);
  const decimal = form.input('Decimal');
  await decimal.clear();
  for (const [index, key] of [...'2.03'].entries()) {
    await decimal.press(key);
    expect(await decimal.evaluate((input) => [input.value, input.selectionStart])).toEqual([
      '2.03'.slice(0, index + 1),
      index + 1,
    ]);
  }
  await form.submit({ Unbounded: '.43', Integer: '１２３', Dollars: '1.234', Dinars: '1.234', Yen: '10.5' });
  await expect(form.root.locator('[data-error]')).toHaveText([
    'USD amounts have at most 2 decimals.',
    'JPY amounts have no decimals.',
  ]);
  await form.submit({ Dollars: '12,5', Yen: '10' });
  await expect(form.error('Dollars')).toHaveText('Use “.” for decimals, as in 1,234.56.');
  await form.save({ Dollars: '12.5' });
  expect(stock.state.entities[VOCABULARY].values).toMatchObject({
    Decimal: '2.03',
    Unbounded: '0.43',
    Integer: '123',
    Dollars: '{"CurrencyCode":"USD","Amount":12.50}',
    Dinars: '{"CurrencyCode":"KWD","Amount":1.234}',
  });
});

for (const [timezoneId, moment] of [
  ['America/Santiago', /^Mar 9, 2021, 11:05\sAM GMT-3$/],
  ['Pacific/Auckland', /^Mar 10, 2021, 3:05\sAM GMT\+13$/],
]) {
  test.describe(timezoneId, () => {
    test.use({ timezoneId });

    test('a calendar day stays that day, and a moment shows its time and zone', async ({ app, stock }) => {
      stock.state.entities[VOCABULARY].values.CalendarDay = '2020-08-02T00:00:00.0000000+00:00';
      const form = await openVocabulary(app);
      await expect(form.input('CalendarDay')).toHaveValue('08/02/2020');
      await expect(app.view('Details').property('CalendarDay')).toHaveText('Aug 2, 2020');
      await expect(app.view('Details').property('FullDateTime')).toHaveText(moment);
    });
  });
}

test.describe('at UTC+7', () => {
  test.use({ timezoneId: 'Asia/Bangkok' });

  test('three untouched saves do not move a promotion, and it cannot end first', async ({ app, stock }) => {
    const before = { ...stock.state.entities[PROMOTION].values };
    await app.open(PROMOTION);
    for (let round = 0; round < 3; round++) await (await app.view('Details').start('EditPromotion')).save();
    expect(stock.state.applied.map(({ values }) => values)).toEqual([before, before, before]);

    const form = await app.view('Details').start('EditPromotion');
    await form.submit({ ValidTo: '2/1/2031 9:00 AM' });
    await expect(form.error('ValidTo')).toBeVisible();
    await expect(form.input('ValidTo')).toBeFocused();
  });
});

test('a calendar in a short dialog is not clipped, and picking a day keeps the time', async ({ app, page, stock }) => {
  await page.setViewportSize({ width: 900, height: 480 });
  await app.open(PROMOTION);
  const form = await app.view('Details').start('EditPromotion');
  await form.field('ValidTo').getByRole('button').press('Enter');
  await expect(page.getByRole('grid')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('button', { name: /March 31, 2031/ })).toBeFocused();
  for (const key of ['ArrowUp', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await form.save();
  expect(stock.state.entities[PROMOTION].values.ValidTo).toBe('2031-03-17T21:00:00.0000000+00:00');
});

test('Enter and Escape during Japanese composition act on the composition only', async ({ app, page, stock }) => {
  const ime = await page.context().newCDPSession(page);
  const compose = (text) =>
    ime.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  const confirm = async (text) => {
    await compose(text);
    await ime.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
    await ime.send('Input.insertText', { text });
  };
  const abandon = async (text) => {
    await compose(text);
    await ime.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Escape', windowsVirtualKeyCode: 229 });
    await compose('');
  };

  const form = await openVocabulary(app);
  for (const name of ['NullText', 'Tags', 'Catalog']) {
    await form.input(name).focus();
    await abandon('やま');
    await confirm('山');
    await expect(form.input(name)).toHaveValue('山');
  }
  await form.input('Catalog').clear();
  await page.keyboard.press('Tab');
  await form.field('Html').getByRole('button', { name: 'Link' }).click();
  await confirm('山');
  await expect(form.field('Html').getByRole('textbox', { name: 'Link address' })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(form.input('Html')).toBeFocused();
  await expect(page.getByRole('dialog')).toHaveCount(1);
  expect(stock.state.applied).toEqual([]);
  await form.save();

  await app.open(CUSTOMER);
  await page.keyboard.press('Control+k');
  await expect(page.getByRole('combobox')).toBeFocused();
  await abandon('やま');
  await confirm('山');
  await expect(page.getByRole('combobox')).toHaveValue('山');
});
