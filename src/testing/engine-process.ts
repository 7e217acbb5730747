import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { copySeededDemo } from './seeded-demo.ts';

const COMMAND = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const KEPT_LOG = 16_384;

export interface EngineOptions {
  /** The demo catalog and its one-click accounts. On by default. */
  demo?: boolean;
  /** What `endcap.config.json` would hold. */
  settings?: object;
  /** More flags for `endcap serve`. */
  flags?: string[];
}

/** The real `endcap serve`, on a free loopback port, with a database of its own. */
export class EngineProcess {
  url = '';
  readonly dataDirectory = mkdtempSync(join(tmpdir(), 'endcap-'));
  private readonly installation = [
    '--data',
    this.dataDirectory,
    '--config',
    join(this.dataDirectory, 'endcap.config.json'),
  ];
  private child?: ChildProcess;

  constructor(private readonly options: EngineOptions = {}) {
    writeFileSync(join(this.dataDirectory, 'endcap.config.json'), JSON.stringify(options.settings ?? {}));
  }

  /** After `stop`, it comes back on the same port with the same data. */
  async start(): Promise<this> {
    const { demo = true, settings, flags = [] } = this.options;
    if (demo && !settings && flags.length === 0) copySeededDemo(this.dataDirectory);
    const port = this.url ? new URL(this.url).port : '0';
    const child = spawn(process.execPath, [
      COMMAND,
      'serve',
      '--port',
      port,
      ...this.installation,
      ...(demo ? ['--demo'] : []),
      ...flags,
    ]);
    this.child = child;
    let [output, log] = ['', ''];
    this.url = await new Promise((resolve, reject) => {
      // The log goes on for as long as the engine does, so only its end is kept.
      child.stderr.on('data', (text: Buffer) => (log = (log + text.toString()).slice(-KEPT_LOG)));
      child.stdout.on('data', (text: Buffer) => {
        const url = /http:\/\/127\.0\.0\.1:\d+/.exec((output += text.toString()))?.[0];
        if (url) resolve(url);
      });
      child.once('exit', () => reject(new Error(`endcap serve stopped: ${output}${log}`)));
    });
    return this;
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    const { child } = this;
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    child.kill(signal);
    await once(child, 'exit');
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** Runs another `endcap` command on this engine's data, and gives what it printed. */
  async run(args: string[], input = ''): Promise<string> {
    const running = promisify(execFile)(process.execPath, [COMMAND, ...args, ...this.installation]);
    running.child.stdin?.end(input);
    return (await running).stdout;
  }

  async addUser(name: string, password: string, ...roles: string[]): Promise<void> {
    await this.run(['user', 'add', name, '--role', ...roles, '--password-stdin'], password);
  }

  async dispose(): Promise<void> {
    await this.stop('SIGKILL');
    rmSync(this.dataDirectory, { recursive: true, force: true });
  }
}
