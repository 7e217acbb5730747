import {
  test as base,
  expect,
  type BrowserContext,
  type BrowserContextOptions,
  type PlaywrightTestArgs,
  type PlaywrightTestOptions,
  type PlaywrightWorkerArgs,
  type PlaywrightWorkerOptions,
  type TestType,
} from '@playwright/test';
import { EndcapApp } from './app.ts';
import { type EngineOptions, EngineProcess } from './engine-process.ts';

export interface EndcapFixtures {
  /** The demo account that `app` is signed in with; '' for none. */
  account: string;
  /** Fails a test during which the content security policy blocks something in `page` or its frames. */
  failOnPolicyViolation: boolean;
  app: EndcapApp;
  /** Another person, in a browser of their own. */
  appFor: (account: string, options?: BrowserContextOptions) => Promise<EndcapApp>;
}

export interface EndcapWorkerFixtures {
  engineOptions: EngineOptions;
  /** A fresh engine for each worker. The worker's tests share its data. */
  engine: EngineProcess;
}

// Left to inference, the published type would name `playwright`, which a strict package manager hides from us.
export const test: TestType<
  PlaywrightTestArgs & PlaywrightTestOptions & EndcapFixtures,
  PlaywrightWorkerArgs & PlaywrightWorkerOptions & EndcapWorkerFixtures
> = base.extend<EndcapFixtures, EndcapWorkerFixtures>({
  engineOptions: [{}, { scope: 'worker', option: true }],
  engine: [
    async ({ engineOptions }, provide) => {
      const engine = new EngineProcess(engineOptions);
      try {
        await provide(await engine.start());
      } finally {
        await engine.dispose();
      }
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  account: ['merchandiser', { option: true }],
  failOnPolicyViolation: [false, { option: true }],
  async page({ page, failOnPolicyViolation }, provide) {
    const violations: string[] = [];
    page.on('console', (message) => {
      if (/Content Security Policy/.test(message.text())) violations.push(message.text());
    });
    await provide(page);
    if (failOnPolicyViolation) expect(violations).toEqual([]);
  },
  async app({ page, engine, account }, provide) {
    const app = new EndcapApp(page, engine.url);
    if (account) await app.signIn(account);
    await provide(app);
  },
  async appFor({ browser, engine }, provide) {
    const contexts: BrowserContext[] = [];
    await provide(async (account, options) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      const app = new EndcapApp(await context.newPage(), engine.url);
      if (account) await app.signIn(account);
      return app;
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});
