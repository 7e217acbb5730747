import { existsSync, readFileSync } from 'node:fs';
import { expect, Mapping, Queue, RunPage, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';

const GERMAN_EXCEL = new URL('../../../shared/data/spreadsheets/german-excel.csv', import.meta.url);

/** Stands in where the shared data is absent: the same kind of file, with the same ids and first price. */
const OWN_LIST = [
  'Händlerpreise;;;;',
  'Artikelnummer;Bezeichnung;Marke;Preis (EUR);Bestand',
  '00417;Großzelt;Bäcker;1.249,00;1.200',
  '00418;Laterne;Bäcker;24,50;3',
  '00419;Hering;Bäcker;0,80;',
].join('\r\n');

const csv = (name, buffer) => ({ name, mimeType: 'text/csv', buffer });

// An engine of its own, since the journey empties the inbox.
test.use({ engineOptions: { settings: { withoutPlugins: ['pricing', 'promotions'] } } });

test('a price list goes from the upload through the dry run to the approver', async ({ app, page, appFor }) => {
  const content = existsSync(GERMAN_EXCEL) ? readFileSync(GERMAN_EXCEL) : Buffer.from(OWN_LIST, 'latin1');
  const [mapping, run] = [new Mapping(page), new RunPage(page)];
  await app.open('MerchandisingDashboard');
  const dialog = await app.heading.start('ImportFile');
  await expect(dialog.field('File').getByRole('button')).toBeFocused();
  await dialog.input('File').setInputFiles(csv('prices.pdf', content));
  await expect(dialog.field('File').getByRole('alert')).toContainText('Choose CSV, TSV, TXT, XLSX, or ZIP');
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(Array(201).fill(new Blob([new Uint8Array(2 ** 20)])), 'all.csv'));
    return dropped;
  });
  await dialog.field('File').locator('[data-file]').dispatchEvent('drop', { dataTransfer });
  await expect(dialog.field('File').getByRole('alert')).toHaveText('“all.csv” has 201 MB. The limit is 200 MB.');
  await dialog.upload('File', csv('german-excel.csv', content));
  await dialog.next({ Catalog: ':new', NewCatalog: 'Spring' });

  await expect(mapping.rows).toHaveCount(5);
  await expect(mapping.target('Preis (EUR)')).toHaveValue('ListPrice.EUR');
  await mapping.map('Marke', '');
  await expect(mapping.leftOut).toHaveText('1 column is left out: Marke');
  await mapping.show('unused');
  await expect(mapping.rows).toHaveCount(1);
  await audit(page, 'import-mapping');
  await run.follow(() => dialog.submit());
  await expect(app.title).toHaveText('Dry run: german-excel.csv');
  await expect(run.figure('Created')).toHaveText('3');

  await app.heading.start('ChangeImportMapping');
  await expect(mapping.target('Marke')).toHaveValue('');
  await mapping.map('Marke', 'Details.Brand');
  await run.follow(() => dialog.submit());
  await audit(page, 'import-dry-run');

  await app.heading.start('ApplyImport');
  await expect(dialog.root.getByRole('radio', { name: /publish/ })).toBeDisabled();
  await run.follow(() => dialog.button('submit').dblclick());
  await expect(app.status).toHaveText('Finished');
  await app.heading.start('SubmitImport');
  await run.follow(() => dialog.submit());
  await expect(run.figure('Submitted')).toHaveText('4');

  const approver = await appFor('approver');
  const queue = new Queue(approver.page);
  await approver.open('ApprovalsDashboard');
  await expect(queue.rows.filter({ hasText: 'Spring' }).first()).toBeVisible();
  const waiting = await queue.rows.count();
  await queue.selectAll();
  await queue.decide('approve');
  await expect(queue.results('done')).toHaveCount(waiting);

  await app.open('Entity-SellableItem-00417');
  await expect(app.status).toHaveText('Live');
  await expect(app.view('Details').property('Brand')).not.toBeEmpty();
  await expect(page.locator('main')).toContainText('€1,249.00');
});
