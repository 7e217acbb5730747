import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';

/** The real `endcap serve`, with all that it prints and how it ends. */
export async function serve(...flags) {
  const child = spawn(process.execPath, ['dist/cli/main.js', 'serve', '--port', '0', ...flags]);
  const [output, log] = [[], []];
  createInterface(child.stderr).on('line', (line) => log.push(line));
  const ended = once(child, 'close').then(([code, signal]) => code ?? signal);
  const url = await new Promise((resolve, reject) => {
    createInterface(child.stdout).on('line', (line) => {
      output.push(line);
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(line)?.[0];
      if (address) resolve(address);
    });
    void ended.then(() => reject(new Error(log.join('\n'))));
  });
  return {
    ...{ url, output, ended },
    entries: () => log.map((line) => JSON.parse(line)),
    signal: (name) => child.kill(name),
  };
}

export const PATIENCE = { timeout: 60_000, interval: 25 };
