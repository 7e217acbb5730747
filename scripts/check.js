// Runs the static checks side by side, since each uses one core, and prints each one's output in one piece.
import { exec } from 'node:child_process';

const CHECKS = ['eslint .', 'tsc', 'depcruise src', 'prettier --check --log-level warn .'];

for (const command of CHECKS) {
  exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
    console.log(`${error ? 'FAILED' : 'ok'}: ${command}\n${stdout}${stderr}`.trimEnd());
    if (error) process.exitCode = 1;
  });
}
