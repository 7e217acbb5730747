import { defineConfig } from '@playwright/test';
import { findBrowser } from './support/browser.ts';

// Workers inherit it, so the browser is looked for once.
process.env.ENDCAP_BROWSER = await findBrowser();

const PACKAGE = /e2e[\\/]package[\\/][^\\/]+\.spec\.ts$/;

export default defineConfig({
  testMatch: '**/*.spec.ts',
  outputDir: `../test-results/${process.env.ENDCAP_RESULTS ?? 'browser'}`,
  globalTeardown: './package/install.ts',
  // The installs take longest, so they start first.
  projects: [
    { name: 'package', testMatch: PACKAGE },
    { name: 'screens', testIgnore: PACKAGE },
  ],
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    failOnPolicyViolation: true,
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.ENDCAP_BROWSER },
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    timezoneId: 'Europe/Berlin',
    reducedMotion: 'reduce',
    screenshot: 'only-on-failure',
  },
});
