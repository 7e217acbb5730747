import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'endcap/testing';
import { CHECKOUT, installedPackage, newProject } from '../package/install.ts';
import { DASHBOARD } from './ids.ts';

test('endcap/testing resolves in an installed package, and starts its engine', async ({ page }) => {
  // Its optional peer, which a team that uses it has installed.
  const scope = join(await installedPackage(), 'node_modules/@playwright');
  if (mkdirSync(scope, { recursive: true }))
    symlinkSync(join(CHECKOUT, 'node_modules/@playwright/test'), join(scope, 'test'), 'junction');
  const entry = join(await newProject(), 'testing.mjs');
  writeFileSync(entry, "export * from 'endcap/testing';");
  const { EndcapApp, EngineProcess } = await import(pathToFileURL(entry).href);

  const engine = new EngineProcess();
  try {
    const app = new EndcapApp(page, (await engine.start()).url);
    await app.signIn('merchandiser');
    await app.open(DASHBOARD);
    await expect(app.title).toHaveText('Merchandising');
  } finally {
    await engine.dispose();
  }
});
