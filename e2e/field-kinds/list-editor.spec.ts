import { test } from '@playwright/test';
import { EndcapApp, expect, Sheet } from '../../src/testing/index.ts';
import { child, values } from '../support/api.ts';
import { audit } from '../support/audit.ts';
import { Scene } from '../support/scene.ts';
import { extras, usd } from './support.ts';

const scene = new Scene();
test.beforeAll(() => scene.start({ demo: true, seed: false, plugins: [extras] }));
test.afterAll(() => scene.engine.stop());
test.use({ locale: 'de-DE' });

test('lists are typed in German, survive a reload and a conflict, and read as words', async ({ page }) => {
  const [id, spare] = [await scene.item('Rake'), await scene.item('T1', { DisplayName: 'Spare tine' })];
  const Manuals = JSON.stringify([{ Label: 'Manual', Address: 'https://a.test/m.pdf' }]);
  await scene.editor.run(id, 'EditExtras', { Lengths: '["1.5"]', Manuals, Story: '<p>Forged <b>steel</b></p>' });
  await scene.admin.publish(id);
  await scene.editor.run(id, 'EditExtras', { Story: '<p>Forged <b>iron</b></p>' });
  const app = new EndcapApp(page, scene.engine.url);
  await app.signIn('merchandiser');
  await app.open(id);
  const form = await app.view('Extras').start('EditExtras');
  const [offers, lengths] = [form.list('Offers'), form.list('Lengths')];

  await offers.add({ Seller: 'Acme', Fee: '12,5', Until: '1.3.2027' });
  await offers.add({ Fee: '3,x' });
  await lengths.add('2,25');
  await page.keyboard.press('Alt+ArrowUp');
  await expect(lengths.input(0)).toBeFocused();
  await form.fill({ Successor: { search: 'Spare', pick: spare } });
  await form.submit();
  await expect(offers.error(1, 'Fee')).toContainText('Zahl');
  await expect(offers.input(1, 'Seller')).toBeFocused();
  await audit(page, 'list-editor');

  await page.reload();
  await app.resumeDraft('EditExtras');
  await expect(offers.input(1, 'Fee')).toHaveValue('3,x');
  await expect(form.input('Successor')).toHaveValue('Spare tine');
  await offers.remove(1);
  await form.submit({ Box: 'ab' });
  await expect(form.field('Box').locator('[data-member=Code] [data-error]')).toContainText('capitals only');

  await scene.editor.run(id, 'EditExtras', { Lengths: '["1.5","9"]' });
  await form.submit({ Box: 'AB' });
  await form.merge();
  await form.save();
  expect(values(child(await scene.editor.view(id), 'Extras'))).toMatchObject({
    Offers: JSON.stringify([{ Seller: 'Acme', Fee: usd('12.50'), Until: '2027-03-01' }]),
    Lengths: '["2.25","1.5","9"]',
  });
  await expect(app.view('Extras').property('Successor').getByRole('link')).toHaveText('Spare tine');

  const review = await app.heading.start('PromoteToNextState');
  await expect(review.root.locator('[data-item-id$="Lengths"] ins')).toHaveText(['2,25', '9']);
  await expect(review.root.locator('[data-item-id*="Story"] dd')).toHaveText('Forged steeliron');

  await app.open({ viewName: 'Sheet', entityId: 'Entity-Category-Garden-Tools' });
  const sheet = new Sheet(page);
  await expect(sheet.cell(0, 'Extras.Successor')).toHaveText('Spare tine');
  await sheet.type(0, 'Extras.Lengths', '4,5 | 6');
  await sheet.save();
  expect(values(child(await scene.editor.view(id), 'Extras')).Lengths).toBe('["4.5","6"]');
  await sheet.cell(0, 'Extras.Offers').click();
  await page.keyboard.press('F2');
  await expect(app.title).toHaveText('Rake');
});
