import { expect, test } from '@playwright/test';
import { sql } from 'kysely';
import { EndcapApp } from '../../src/testing/index.ts';
import { Scene } from '../support/scene.ts';

test('a save that the database cannot take says why, keeps the edit, and works afterwards', async ({ page }) => {
  const scene = new Scene();
  await scene.start({ demo: true, seed: false, settings: { log: 'silent' } });
  try {
    const id = await scene.item('rake');
    const app = new EndcapApp(page, scene.engine.url);
    await app.signIn('merchandiser');
    await app.open(id);
    const dialog = await app.view('Details').start('EditSellableItem');
    await sql`pragma query_only = on`.execute(scene.engine.store.db);
    await dialog.submit({ Brand: 'Kept' });
    await expect(dialog.root).toContainText('The database is read-only');
    await expect(dialog.input('Brand')).toHaveValue('Kept');

    await sql`pragma query_only = off`.execute(scene.engine.store.db);
    await dialog.save();
    await expect(app.view('Details').root).toContainText('Kept');
  } finally {
    await scene.engine.stop();
  }
});
