const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files of a new plugin, by path. `name` is in kebab case. */
export function pluginFiles(name: string): Record<string, string> {
  const pascal = name.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
  const [section, field] = [`${pascal}Notes`, `${pascal}Note`];
  return {
    'package.json': json({
      ...{ name: `endcap-plugin-${name}`, version: '0.1.0', type: 'module', exports: './index.js' },
      ...{ files: ['index.js', 'locales'], scripts: { test: 'node --test' } },
      ...{ peerDependencies: { endcap: '*' }, peerDependenciesMeta: { endcap: { optional: true } } },
    }),
    '.gitignore': 'node_modules\n',
    'locales/en.json': json({
      views: { [section]: 'Notes' },
      properties: { [field]: 'Note' },
      actions: { [`Edit${section}`]: { label: 'Edit notes' } },
    }),
    'index.js': `import { defineComponent, definePlugin, ITEM, text } from 'endcap/plugin';

// One declaration gives a panel, its form, checks, the diff, and columns in sheets, imports and exports.
const notes = defineComponent({
  name: '${section}',
  pages: [ITEM],
  fields: { ${field}: text({ maxLength: 80 }) },
});

export default definePlugin({
  name: '${name}',
  sections: [notes],
  locales: new URL('./locales', import.meta.url),
});
`,
    'index.test.js': `import assert from 'node:assert/strict';
import { test } from 'node:test';
import { TestEngine } from 'endcap/plugin/testing';
import plugin from './index.js';

test('an item keeps its note, and refuses one that is too long', async (t) => {
  const engine = await TestEngine.start({ plugins: [plugin] });
  t.after(() => engine.stop());
  const item = await engine.addItem('Kettle');

  await engine.run(item, 'Edit${section}', { ${field}: 'Fragile' });
  assert.deepEqual(await engine.values(item, '${section}'), { ${field}: 'Fragile' });

  await assert.rejects(engine.run(item, 'Edit${section}', { ${field}: 'x'.repeat(81) }), /at most 80/);
});
`,
  };
}
