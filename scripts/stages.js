// Runs commands as named stages, and keeps each one's outcome and time.
import { spawn } from 'node:child_process';

const finished = [];
const secondsSince = (start) => `${Math.round((performance.now() - start) / 1000)} s`;

/** `work` gives whether it succeeded, and so does this. A failure fails the whole run. */
export async function stage(name, work) {
  const start = performance.now();
  const isOk = await work().catch((error) => console.error(error));
  const line = `${(isOk ? 'ok' : 'FAILED').padEnd(7)}${name.padEnd(16)}${secondsSince(start).padStart(6)}`;
  console.log(line);
  finished.push(line);
  if (!isOk) process.exitCode = 1;
  return Boolean(isOk);
}

/** Output is printed in one piece at the end, since stages run side by side; with `isLive`, as it comes. */
export function run(name, command, { isLive = false, env } = {}) {
  const work = (resolve, reject) => {
    const stdio = isLive ? 'inherit' : ['ignore', 'pipe', 'pipe'];
    const child = spawn(command, { shell: true, stdio, env: { ...process.env, ...env } });
    const output = [];
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk));
    child.on('error', reject).on('close', (status) => {
      const text = Buffer.concat(output).toString().trim();
      if (text) console.log(`\n$ ${command}\n${text}`);
      resolve(status === 0);
    });
  };
  return stage(name, () => new Promise(work));
}

export function printTimes() {
  console.log(['', ...finished, `${'in all'.padEnd(23)}${secondsSince(0).padStart(6)}`].join('\n'));
}
