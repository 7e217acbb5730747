// `npm test`: each stage starts as soon as what it needs is there, so that no core waits.
import { availableParallelism } from 'node:os';
import { check, CHECKS } from './checks.js';
import { prepare } from './prepare.js';
import { printTimes, run, stage } from './stages.js';

if (process.argv.includes('--long')) process.env.LONG_TESTS = '1';

// What else follows `npm test --` goes to Playwright.
const filters = process.argv
  .slice(2)
  .filter((argument) => argument !== '--long')
  .map((argument) => JSON.stringify(argument));

/** Seeds the demo once, for the tests' engines to copy. */
async function seed(engine) {
  await engine.start();
  await engine.stop();
  process.env.ENDCAP_SEEDED_DEMO = engine.dataDirectory;
  return true;
}

async function test(checked) {
  const { EngineProcess } = await import('../dist/testing/engine-process.js');
  const demo = new EngineProcess();
  try {
    if (!(await stage('demo data', () => seed(demo)))) return;
    const passed = await run('vitest', 'vitest run', { isLive: true });
    // The browser tests need every core, and are too long to start for a run that has failed.
    if ((await checked) && passed)
      await run('playwright', ['playwright test -c e2e', ...filters].join(' '), { isLive: true });
  } finally {
    await demo.dispose();
  }
}

process.on('exit', printTimes);
const { compiled, built } = await prepare();
const isBuilt = await built;
// One core is left to the compiler.
const checked = check(CHECKS, Math.max(1, availableParallelism() - 1));
if ((await compiled) && isBuilt) await test(checked);
