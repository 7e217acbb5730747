import { chromium } from '@playwright/test';
import { EndcapApp, Sheet } from '../../src/testing/index.ts';
import { stockCategory, USD } from '../sheet/support.ts';
import { findBrowser } from '../support/browser.ts';
import { startEngine } from '../support/engine.ts';
import { formatTiming, measure } from './measure.ts';

export const title = 'A sheet of 1,000 rows in Chromium (after `npm run build`)';

export async function run() {
  const engine = await startEngine({ demo: true, seed: false });
  const browser = await chromium.launch({ executablePath: await findBrowser() });
  try {
    const { id: entityId } = await stockCategory(engine, 'Bench', 1000, { live: false });
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const [app, sheet] = [new EndcapApp(page, engine.url), new Sheet(page)];
    await app.signIn('merchandiser');
    const drawn = () => page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
    const rows = [];
    const time = async (name, rounds, work) => {
      const [timing] = await measure([() => work().then(drawn)], { warmUps: 1, rounds });
      rows.push({ '': name, 'Until drawn': formatTiming(timing) });
    };

    await time('Open, with a page load', 5, async () => {
      await app.open({ viewName: 'Sheet', entityId });
      await sheet.cell(0, USD).waitFor();
    });
    await sheet.cell(0, USD).click();
    await time('Arrow down', 41, () => page.keyboard.press('ArrowDown'));
    await time('Type a character', 21, () => page.keyboard.press('1'));
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+ArrowUp');
    let cents = 10;
    await time('Paste 1,000 prices', 5, async () => {
      cents++;
      await sheet.paste(Array.from({ length: 1000 }, (_, index) => `${index}.${cents}\r\n`).join(''));
      await sheet.cell(999, USD).getByText(`999.${cents}`).waitFor();
    });
    await time('Type, with 1,000 unsaved rows', 21, () => page.keyboard.press('1'));
    return rows;
  } finally {
    await browser.close();
    await engine.stop();
  }
}
