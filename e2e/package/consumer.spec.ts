import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { codeBlocks } from './code-blocks.ts';
import { CHECKOUT, installedPackage, newProject, shell } from './install.ts';
import { skipsLong } from '../support/long.ts';

const PLUGINS = join(CHECKOUT, 'src/engine/plugins');

function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

async function endcap(words, folder) {
  const command = `node "${join(await installedPackage(), 'node_modules/.bin/endcap')}" ${words}`;
  const { stdout, stderr, code = 0 } = await shell(command, folder).catch((error) => error);
  return { stdout, stderr, code };
}

/** Every name that a shipped plugin takes from outside its own folder, as a stranger would import it. */
function shippedImports() {
  const wanted = new Map(readdirSync(PLUGINS).map((name) => [`endcap/plugins/${name}`, new Set()]));
  wanted.set('endcap/plugin', new Set());
  for (const file of readdirSync(PLUGINS, { recursive: true }).filter((name) => /(?<!\.test)\.ts$/.test(name))) {
    const imports = /(?:import|export) (type )?\{([^}]*)\} from '(?:\.\.\/)+([\w-]+)\/index\.ts'/g;
    for (const [, isType, names, from] of readFileSync(join(PLUGINS, file), 'utf8').matchAll(imports))
      for (const name of names.split(',').filter((it) => it.trim()))
        wanted
          .get(from === 'core' ? 'endcap/plugin' : `endcap/plugins/${from}`)
          ?.add((isType ?? '') + name.trim().replace(/ as \w+/, ''));
  }
  return [...wanted];
}

test('the docs’ examples and all that shipped plugins import type-check and load', async () => {
  test.skip(skipsLong);
  const project = await newProject();
  const examples = codeBlocks('plugins.md').filter(({ language }) => language === 'js');
  const tutorial = codeBlocks('tutorial.md').filter(({ language }) => language === 'js');
  const files = Object.fromEntries(
    [...examples, ...tutorial].map(({ file, code }, index) => [file || `example-${index}.mjs`, code]),
  );
  const reach = (isWanted) =>
    shippedImports()
      .map(([from, names], index) => {
        const list = [...names].filter(isWanted).map((name, at) => `${name} as n${index}_${at}`);
        return `import { ${list.join()} } from '${from}';\n`;
      })
      .join('');
  const values = reach((name) => !name.startsWith('type '));
  expect(values).toContain('defineAction as');
  const compilerOptions = { strict: true, checkJs: true, noEmit: true, module: 'nodenext', types: [] };
  write(project, {
    ...files,
    'values.mjs': `${values}export default { name: 'reach' };`,
    'types.mts': `${reach(() => true)}import 'endcap/plugin/testing';\nimport type {} from 'endcap/renderer';`,
    'tsconfig.json': { compilerOptions },
    'endcap.config.json': { plugins: [...Object.keys(files), 'values.mjs'], brands: { banned: ['Acme'] } },
  });

  const checked = await shell(`node "${join(CHECKOUT, 'node_modules/typescript/bin/tsc')}"`, project).catch((it) => it);
  expect(checked.stdout).toBe('');
  expect(await endcap('job run CountItems', project)).toEqual({ stdout: 'Live items: 0\n', stderr: '', code: 0 });
});

test.describe('in a folder that has not installed Endcap', () => {
  let folder;
  test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'endcap-'))));
  test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

  const vetoing = (name) => `export default definePlugin({ name: '${name}', blocks: [addBlock(saveEntity, {
    name: '${name}.Veto', run() { throw refuse('invalid', 'veto.No'); } })], terms: { en: { veto: { No: 'Vetoed.' } } } });`;
  const IMPORTS = `import { addBlock, definePlugin, refuse, saveEntity } from 'endcap/plugin';`;

  test('a new plugin passes its test, and is never overwritten', async () => {
    await endcap('plugin new product-care', folder);
    expect((await shell('node --test', join(folder, 'product-care'))).stdout).toContain('pass 1');
    write(folder, { 'product-care/index.js': 'mine' });
    expect(await endcap('plugin new product-care', folder)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('exists already'),
    });
    expect(readFileSync(join(folder, 'product-care/index.js'), 'utf8')).toBe('mine');
  });

  test('paths and packages load with the running Endcap, even beside a second copy', async () => {
    const installed = join(await installedPackage(), 'node_modules');
    const copy = join(folder, 'second/node_modules/endcap');
    cpSync(join(installed, 'endcap'), copy, { recursive: true });
    symlinkSync(installed, join(copy, 'node_modules'), 'junction');
    write(folder, {
      'bare/index.mjs': IMPORTS + vetoing('bare'),
      'second/index.mjs': IMPORTS + vetoing('second'),
      'second/bundled.mjs': IMPORTS.replace('endcap/plugin', './node_modules/endcap/dist/plugin.js') + vetoing('own'),
      'etc/node_modules/acme/package.json': { type: 'module', exports: { import: './main.js' } },
      'etc/node_modules/acme/main.js': IMPORTS + vetoing('acme'),
      'etc/good.json': { plugins: ['../second', '../bare', 'acme'] },
      'etc/bad.json': { plugins: ['../second/bundled.mjs'] },
      'items.csv': 'ProductId,Name\nA1,Spade\n',
    });

    const pipelines = JSON.parse((await endcap('pipelines --json --config etc/good.json', folder)).stdout);
    const { blocks } = pipelines.find(({ name }) => name === 'SaveEntity');
    expect(blocks[0]).toEqual({ name: 'Core.Stamp', plugin: 'core' });
    expect(blocks.filter(({ name }) => name.endsWith('.Veto')).map((it) => it.plugin)).toEqual([
      'second',
      'bare',
      'acme',
    ]);
    const { stderr } = await endcap('config --config etc/bad.json', folder);
    expect(stderr).toMatch(/^The plugin “..\/second\/bundled.mjs” uses its own copy.*\nSee the file etc\/bad.json.\n$/);
    expect(readdirSync(folder)).not.toContain('endcap-data');

    const imported = await endcap('import items.csv --catalog Garden --config etc/good.json', folder);
    expect(imported.stderr).toContain('Vetoed.');
  });

  test('a module that is missing, throws or is no plugin is named without a stack trace', async () => {
    write(folder, { 'throws.mjs': 'throw new Error("Boom");', 'empty.mjs': 'export const answer = 42;' });
    const causes = {
      './gone': 'no module at',
      gone: 'no such package',
      './throws.mjs': 'Boom',
      './empty.mjs': 'no plugin',
    };
    for (const [index, [entry, cause]] of Object.entries(causes).entries()) {
      write(folder, { [`${index}.json`]: { plugins: [entry] } });
      const { stderr, code } = await endcap(`pipelines --config ${index}.json`, folder);
      expect([code, stderr]).toEqual([
        1,
        expect.stringMatching(new RegExp(`“${entry}”.*${cause}.*\\nSee the file.*\\n$`)),
      ]);
    }
  });
});
