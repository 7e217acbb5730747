import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser.ts';

// Workers inherit it, so the browser is looked for once.
process.env.ENDCAP_BROWSER = await findBrowser();

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: `../test-results/${process.env.ENDCAP_RESULTS ?? 'browser'}`,
  globalTeardown: './package/install.ts',
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.ENDCAP_BROWSER },
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'Europe/Berlin',
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
  },
});
