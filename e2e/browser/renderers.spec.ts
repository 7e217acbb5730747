import { expect } from '../../src/testing/index.ts';
import { item } from './ids.ts';
import { bookings, test } from './workshop.ts';

test('unknown hints and types fall back, and a renderer that throws takes down only its panel', async ({ app }) => {
  await app.open('MerchandisingDashboard');
  await app.openTool('Workshop');
  await expect(app.view('Cards').rows).toHaveText(['SawNoteAbout Saw', 'PlaneNoteAbout Plane']);
  await expect(app.view('Strange').property('Note')).toHaveText('Pine');
  await expect(app.view('Broken').root.getByRole('alert')).toContainText('This section could not be drawn');
  await expect(app.view('Long').rows.first()).toHaveText('About Nail 1');
});

test('a long table draws only the rows in sight, and all of them can be reached', async ({ app, page }) => {
  await app.open('Workshop');
  const table = app.view('Long');
  await expect(table.rows.first()).toBeVisible();
  expect(await table.rows.count()).toBeLessThan(60);
  await expect(async () => {
    await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
    await expect(table.row('Nail 3000').root).toBeInViewport({ timeout: 1000 });
  }).toPass();
  expect(await table.rows.count()).toBeLessThan(60);
});

test('a dialog of three steps keeps answers in sight, goes back without loss, and submits once', async ({
  app,
  page,
}) => {
  await app.open('Workshop');
  const form = await app.view('Cards').start('Book');
  await form.next({ Room: 'Attic' });
  await form.next({ Guest: 'Acme Tools', Seat: 'Attic 2' });
  await expect(form.root.locator('[data-earlier-answers] dd')).toHaveText(['Attic', 'Acme Tools', 'Attic 2']);
  await form.fill({ Note: 'By the window' });

  await form.button('back').click();
  await expect(form.input('Seat')).toHaveValue('Attic 2');
  await form.button('back').click();
  await form.next({ Room: 'Cellar' });
  await expect(form.input('Guest')).toHaveValue('Acme Tools');
  await expect(form.input('Seat')).toHaveValue('');
  await form.next({ Seat: 'Cellar 1' });
  await expect(form.input('Note')).toHaveValue('By the window');

  const held = [];
  await page.route('**/DoAction()', (route) => held.push(route));
  await form.button('submit').dblclick();
  await form.input('Note').press('Enter');
  await expect.poll(() => held.length).toBeGreaterThan(0);
  await Promise.all(held.map((route) => route.continue()));
  await expect(form.root).toHaveCount(0);
  expect(held).toHaveLength(1);
  expect(bookings).toEqual([{ Room: 'Cellar', Guest: 'Acme Tools', Seat: 'Cellar 1', Note: 'By the window' }]);
});

for (const [locale, productId, typed, shown] of [
  [
    'de-DE',
    'PK2112',
    { Day: '2.8.2020', From: '01.03.2027 14:05', Boxes: '1.200', Ratio: '0,125', Fee: '1,234' },
    ['02.08.2020', '1. März 2027, 14:05 MEZ', '1.200', '0,125', '1,234 KWD', 'Ja'],
  ],
  [
    'fr-FR',
    'PK2116',
    { Day: '02/08/2020', From: '1/3/2027 14h05', Boxes: '1 200', Ratio: ',125', Fee: '1,234' },
    ['2 août 2020', '1 mars 2027, 14:05 UTC+1', '1 200', '0,125', '1,234 KWD', 'Oui'],
  ],
  [
    'ja-JP',
    'PK2120',
    { Day: '２０２０年８月２日', From: '2027/03/01 14:05', Boxes: '１２００', Ratio: '.125', Fee: '1.234' },
    ['2020/08/02', '2027年3月1日 14:05 GMT+1', '1,200', '0.125', 'KWD 1.234', 'はい'],
  ],
  [
    'en-AU',
    'PK2220',
    { Day: '2/8/2020', From: '1/3/2027 2:05 pm', Boxes: '1,200', Ratio: '0.125', Fee: '1.234' },
    ['2 Aug 2020', /^1 Mar 2027, 2:05\spm (CET|GMT\+1)$/, '1,200', '0.125', 'KWD 1.234', 'Yes'],
  ],
]) {
  test(`numbers and dates are typed and shown the ${locale} way`, async ({ app }) => {
    await app.open(item(productId));
    await app.setPreferences({ locale });
    const launch = app.view('Launch');
    await (await launch.start('EditLaunch')).save({ ...typed, Fragile: true });

    const stored = {
      Day: '2020-08-02',
      From: '2027-03-01T13:05:00.0000000+00:00',
      Boxes: '1200',
      Ratio: '0.125',
      Fee: '{"CurrencyCode":"KWD","Amount":1.234}',
      Fragile: 'true',
    };
    for (const [index, [name, value]] of Object.entries(stored).entries()) {
      await expect(launch.property(name)).toHaveAttribute('data-value', value);
      await expect(launch.property(name)).toHaveText(shown[index]);
    }
  });
}

test('the engine refuses an end before the start, at the end field', async ({ app }) => {
  await app.open(item('PK2226'));
  const form = await app.view('Launch').start('EditLaunch');
  await form.submit({ From: '3/2/2027 9:00 AM', To: '3/1/2027 9:00 AM' });
  await expect(form.error('To')).toHaveText('It must end after it starts.');
  await expect(form.input('To')).toBeFocused();
});

test('a free-text autocomplete takes a suggestion from the engine, or what was typed', async ({ app, page }) => {
  await app.open(item('PK2018'));
  const launch = app.view('Launch');
  await (await launch.start('EditLaunch')).save({ Rival: { search: 'PK2034', pick: item('PK2034') } });
  await expect(launch.property('Rival')).toHaveAttribute('data-value', item('PK2034'));

  const form = await launch.start('EditLaunch');
  await form.input('Rival').clear();
  await form.input('Rival').pressSequentially('Xyzzy & Co');
  await expect(page.getByRole('listbox')).toHaveText('No matches');
  await page.keyboard.press('Tab');
  await form.save();
  await expect(launch.property('Rival')).toHaveText('Xyzzy & Co');
});
