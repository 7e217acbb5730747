import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

/** A setting, then PATH, then Playwright's own download, then the build that ships in an npm package. */
export async function findBrowser() {
  const { ENDCAP_BROWSER, PATH = '' } = process.env;
  if (ENDCAP_BROWSER && !existsSync(ENDCAP_BROWSER)) throw new Error(`ENDCAP_BROWSER names no file: ${ENDCAP_BROWSER}`);
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = [ENDCAP_BROWSER, ...onPath, chromium.executablePath()].find((path) => path && existsSync(path));
  if (found) return found;
  if (process.platform !== 'linux')
    throw new Error('No browser found. Set ENDCAP_BROWSER, or run: npx playwright install chromium');
  return (await import('@sparticuz/chromium')).default.executablePath();
}
