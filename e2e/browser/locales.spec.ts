import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOCALES_DIRECTORY, Terms } from '../../src/engine/core/terms.ts';
import { EndcapApp, expect, test } from '../../src/testing/index.ts';
import { startEngine, temporaryDirectory } from '../support/engine.ts';
import { DASHBOARD, item } from './ids.ts';

test('interface locale, content language and time zone are separate choices', async ({ app, page }) => {
  await app.open(item('PK2028'));
  const history = app.view('History').root;
  await app.setPreferences({ locale: 'ja-JP' });
  await expect(page.locator('html')).toHaveAttribute('lang', 'ja-JP');
  await expect(app.view('Details').root.getByRole('heading')).toHaveText('詳細');
  await expect(app.title).toHaveText('Ridgeline 28 L daypack');

  await app.chooseContentLanguage('fr-FR');
  await expect(app.title).toContainText('Sac');
  await expect(app.view('Details').root.getByRole('heading')).toHaveText('詳細');

  await expect(history).not.toContainText('JST');
  await app.setPreferences({ timeZone: 'Asia/Tokyo' });
  await page.reload();
  await expect(history).toContainText('JST');
  await expect(app.title).toContainText('Sac');
});

test('translating is one new folder, with no rebuild', async ({ page }) => {
  const directory = temporaryDirectory();
  cpSync(LOCALES_DIRECTORY, directory, { recursive: true });
  mkdirSync(join(directory, 'sv'));
  writeFileSync(join(directory, 'sv/shell.json'), JSON.stringify({ common: { cancel: 'Avbryt' } }));
  writeFileSync(join(directory, 'sv/catalog.json'), JSON.stringify({ views: { Catalogs: 'Kataloger' } }));
  const engine = await startEngine({ demo: true, seed: false, terms: new Terms({ directory }) });
  try {
    const app = new EndcapApp(page, engine.url);
    await app.signIn('merchandiser');
    await app.open(DASHBOARD);
    await app.setPreferences({ locale: 'sv-SE' });
    await expect(app.view('Catalogs').root.getByRole('heading')).toHaveText('Kataloger');
    const form = await app.view('Catalogs').start('AddCatalog');
    await expect(form.button('cancel')).toHaveText('Avbryt');
    await expect(form.button('submit')).toHaveText('Add catalog');
  } finally {
    await page.close();
    await engine.stop();
    rmSync(directory, { recursive: true });
  }
});
