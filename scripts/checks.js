import { run } from './stages.js';

const CHECKS = {
  'types and lint': 'node --max-semi-space-size=64 scripts/types-and-lint.js',
  imports: 'depcruise src',
  format: 'prettier --check --log-level warn .',
};

/** Runs every static check, `lanes` at a time, and gives whether all passed. */
export async function check(lanes = Object.keys(CHECKS).length) {
  const waiting = Object.entries(CHECKS);
  const outcomes = [];
  const lane = async () => {
    while (waiting.length > 0) outcomes.push(await run(...waiting.shift()));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return outcomes.every(Boolean);
}
