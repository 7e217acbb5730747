import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { AxeBuilder } from '@axe-core/playwright';
import { expect } from '@playwright/test';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];
const WIDE = { width: 1440, height: 900 };
const LOOKS = {
  dark: ['dark', WIDE],
  narrow: ['light', { width: 375, height: 740 }],
  light: ['light', WIDE],
};

const builderRequire = createRequire(createRequire(import.meta.url).resolve('@axe-core/playwright'));
const AXE = readFileSync(builderRequire.resolve('axe-core/axe.min.js'), 'utf8');

/** Left alone, the builder loads all of axe twice for each analysis, which takes longer than analysing. */
async function axeFor(page) {
  const hasFrames = page.frames().length > 1;
  if (!hasFrames && !(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  return new AxeBuilder({ page, axeSource: hasFrames ? AXE : 'undefined' });
}

/** Holds what is on screen to axe in both themes and at 375 px. ENDCAP_SCREENSHOTS names a folder for pictures. */
export async function audit(page, name) {
  for (const [look, [colorScheme, viewport]] of Object.entries(LOOKS)) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(viewport);
    await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    const folder = process.env.ENDCAP_SCREENSHOTS;
    if (folder) await page.screenshot({ path: `${folder}/${name}-${look}.png` });

    const axe = (await axeFor(page)).setLegacyMode().options({ resultTypes: ['violations'] });
    // The page behind a dialog is inert, and the dark theme changes nothing but colours.
    if ((await page.getByRole('dialog').count()) > 0) axe.include('[role=dialog]');
    const { violations } = await (
      look === 'dark' ? axe.withRules(['color-contrast', 'link-in-text-block']) : axe.withTags(TAGS)
    ).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
    expect.soft(found, `${name}, ${look}`).toEqual([]);
    const overflow = await page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
    expect.soft(overflow, `${name}, ${look}: scrolls sideways`).toBeLessThanOrEqual(0);
  }
}
