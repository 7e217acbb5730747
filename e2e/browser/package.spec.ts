import { expect, test } from 'endcap/testing';
import { DASHBOARD } from './ids.ts';

test('endcap/testing resolves to the built package, and starts its engine', async ({ app }) => {
  await app.open(DASHBOARD);
  await expect(app.title).toHaveText('Merchandising');
});
