import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CHECKOUT, folderOfRun, shell } from './install.ts';

const SQLITE = join(CHECKOUT, 'node_modules/better-sqlite3');

/** A repository with one commit: the working tree as it is now, without what git ignores. */
async function commitWorkingTree(repository) {
  const { stdout } = await shell('git ls-files -z --cached --others --exclude-standard', CHECKOUT);
  for (const name of stdout.split('\0').filter((it) => it && existsSync(join(CHECKOUT, it))))
    cpSync(join(CHECKOUT, name), join(repository, name));
  const identity = '-c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false';
  await shell(`git init -q && git add -A && git ${identity} commit -q --no-verify -m Test`, repository);
}

/** Offers the checkout's SQLite to its install script as a prebuilt one, so that nothing is fetched or compiled. */
async function prebuiltSqlite(folder) {
  const { version } = JSON.parse(readFileSync(join(SQLITE, 'package.json'), 'utf8'));
  const { platform, arch, versions, report } = process;
  const libc = platform === 'linux' && !report.getReport().header.glibcVersionRuntime ? 'musl' : '';
  const name = `better-sqlite3-v${version}-node-v${versions.modules}-${platform}${libc}-${arch}.tar.gz`;
  await shell(`tar -czf "${join(folder, name)}" build/Release/better_sqlite3.node`, SQLITE);
  return { npm_config_better_sqlite3_local_prebuilds: folder };
}

/** A folder outside the checkout that has run `npm install git+file://…`, install scripts included. */
export async function installedFromGit() {
  const folder = folderOfRun(process.ppid, 'git');
  const [repository, project] = [join(folder, 'repository'), join(folder, 'project')];
  await commitWorkingTree(repository);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  const command = `npm install --prefer-offline --no-audit --no-fund "git+${pathToFileURL(repository)}"`;
  await shell(command, project, await prebuiltSqlite(folder));
  return project;
}
