import { run } from './stages.js';

export const CHECKS = {
  'types and lint': 'node --max-semi-space-size=64 scripts/types-and-lint.js',
  imports: 'depcruise src',
};

/** Runs the checks, `lanes` at a time, and gives whether all passed. */
export async function check(checks, lanes = Object.keys(checks).length) {
  const waiting = Object.entries(checks);
  const outcomes = [];
  const lane = async () => {
    while (waiting.length > 0) outcomes.push(await run(...waiting.shift()));
  };
  await Promise.all(Array.from({ length: lanes }, lane));
  return outcomes.every(Boolean);
}
