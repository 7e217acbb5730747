import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { stringify } from 'yaml';
import { createConsole } from '../../src/cli/console.ts';
import { definitionsCommand } from '../../src/cli/definitions-command.ts';
import { decodeFile, encodeFile } from '../../src/engine/plugins/definitions/index.ts';
import { escapePlaceholders, fillPlaceholders } from '../../src/engine/plugins/definitions/placeholders.ts';
import { saveMapping } from '../../src/engine/plugins/import-dialog/saved-mappings.ts';
import { BRANCHING } from '../administration/branching.ts';
import { sectionOf, taggedTemplate } from '../composer/support.ts';
import { child, choices, column } from '../support/api.ts';
import { sharedScene } from '../support/scene.ts';

const scene = sharedScene();
const cli = createConsole({});
const at = (name) => join(scene.engine.data, name);
const EXTRAS = { displayName: 'Extras', source: 'SellableItem', target: 'SellableItem' };

afterEach(() => {
  process.exitCode = undefined;
  vi.unstubAllEnvs();
});

/** A `--data` among the words wins. */
async function endcap(verb, file, ...words) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    const installation = words.includes('--data') ? [] : scene.engine.flags;
    await definitionsCommand(cli).parseAsync([verb, at(file), ...installation, ...words], { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

async function importing(content, ...words) {
  writeFileSync(at('in.yaml'), typeof content === 'string' ? content : stringify({ format: 1, ...content }));
  return JSON.parse(await endcap('import', 'in.yaml', '--json', ...words));
}

async function exported(file = 'out.yaml', ...words) {
  await endcap('export', file, ...words);
  return readFileSync(at(file), 'utf8');
}

test('definitions move to another installation with their text, and a second import changes nothing', async () => {
  await saveMapping(scene.engine.ctx, 'Costs in ${USD}', { columns: { '$${x': 'id' }, decimalMark: ',' }, ['$${x']);
  const relationships = { Extras: { ...EXTRAS, translations: { 'de-DE': 'Zubehör' } } };
  await importing({ relationships, workflows: { Moved: BRANCHING }, workflowAssignments: { Catalog: 'Moved' } });
  const [yaml, other] = [await exported(), ['--data', at('other')]];
  expect(yaml).toMatch(/^format: 1\n.*\n {2}Costs in \$\$\{USD\}:/s);
  await exported('out.json');

  const dryRun = await endcap('import', 'out.json', '--dry-run', ...other);
  expect(dryRun).toContain('Changed: workflowAssignments “Catalog”\n  "DefaultCommerceWorkflow" → "Moved"');
  expect(await importing(yaml, ...other)).toMatchObject({ created: 3, changed: 1, errors: [] });
  expect(await importing(yaml, ...other)).toMatchObject({ created: 0, changed: 0, errors: [] });
  expect(await exported('again.yaml', ...other)).toBe(yaml);
});

test('values come from --set, then the file, then the environment', async () => {
  for (const name of ['A', 'B', 'C']) vi.stubEnv(name, 'environment');
  writeFileSync(at('values.yaml'), 'A: file\nB: 1.10\nSHOW: false');
  const filled = { ...EXTRAS, displayName: '${A} ${B} ${C} ${ENDCAP_UNSET:-else}', renderList: '${SHOW|boolean}' };
  await importing({ relationships: { Filled: EXTRAS } });
  const { definitions } = await importing(
    { relationships: { Filled: filled } },
    '--values',
    at('values.yaml'),
    '--set',
    'A=x: ${y}=',
  );
  expect(definitions[0].differences).toEqual([
    { path: 'displayName', before: 'Extras', after: 'x: ${y}= 1.10 environment else' },
    { path: 'renderList', before: true, after: false },
  ]);
});

test.each([
  [{ colours: {} }, 'No loaded plugin knows colours'],
  [{ format: 2 }, 'format: 1'],
  [{ importMappings: { Odd: { colour: 1 } } }, 'importMappings “Odd”: There is no key “colour”'],
  [{ importMappings: { Odd: { sheet: '${ENDCAP_UNSET}' } } }, 'Odd.sheet: the placeholder ENDCAP_UNSET has no value'],
  [{ workflows: { Odd: { ...BRANCHING, commands: [] } } }, 'must lead from the first state'],
  [{ workflowAssignments: { Category: 'Absent' } }, 'the workflow “Absent”'],
  [{ relationships: { CatalogToCategory: EXTRAS } }, 'built-in'],
  ['format: 1\nformat: 1', 'must be unique'],
  ['format: 1\nworkflows: &a { b: *a }', 'cannot be read'],
])('%j is refused, and nothing is stored', async (content, cause) => {
  const { errors } = await importing(
    typeof content === 'string' ? content : { relationships: { Lost: EXTRAS }, ...content },
  );
  expect([errors, process.exitCode]).toEqual([[expect.stringContaining(cause)], 1]);
  expect(await scene.engine.store.entities.heads('Entity-RelationshipDefinition-Lost')).toEqual([]);
});

test('the configuration wins over an import, which says so', async () => {
  const workflows = { definitions: [{ name: 'Fixed', ...BRANCHING }], assignments: { Category: 'Fixed' } };
  writeFileSync(at('config.json'), JSON.stringify({ workflows }));
  const shorter = { ...BRANCHING, commands: BRANCHING.commands.slice(0, -1) };
  const content = { workflows: { Fixed: shorter }, workflowAssignments: { Category: 'DualApprovalWorkflow' } };
  const { errors } = await importing(content, '--config', at('config.json'));
  expect(errors).toEqual([expect.stringContaining('wins'), expect.stringContaining('wins')]);
});

test('a running engine takes up a workflow, and a draft whose state is gone still waits in the inbox', async () => {
  const [waiting, untouched] = [await scene.item('waiting'), await scene.item('untouched')];
  await scene.editor.promote(waiting, 'AwaitingApproval');
  await importing({ workflows: { Legal: BRANCHING }, workflowAssignments: { SellableItem: 'Legal' } });

  const inbox = async (api) => column(child(await api.view('', 'ApprovalsDashboard'), 'WaitingApprovals'), 'Name');
  expect(await inbox(scene.approver)).toEqual(['waiting']);
  expect(choices(await scene.editor.form(untouched, 'PromoteToNextState'), 'Command')).toEqual(['CopyReview']);
  await scene.approver.promote(waiting, 'LegalReview');
  const lawyer = await scene.engine.as('lex', 'Legal');
  expect([await inbox(scene.approver), await inbox(lawyer)]).toEqual([[], ['waiting']]);
  await lawyer.promote(waiting, 'Approved');
  expect((await scene.shops.request(waiting)).status).toBe(200);
});

test('any text survives both formats', () => {
  const text = fc.string({ unit: fc.constantFrom('$', '{', '}', 'A', '|', ':', '-', ' ', '\n', '#', '"', '1', 'é') });
  fc.assert(
    fc.property(text, text, fc.constantFrom('a.yaml', 'a.json'), (key, value, file) => {
      const document = { kind: { [key]: [value] } };
      const read = decodeFile(file, encodeFile(file, escapePlaceholders(document)));
      expect(fillPlaceholders(read, new Map([['A', 'wrong']]))).toEqual(document);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test('a Composer template moves, and a file cannot remove a field that holds values', async () => {
  const care = await taggedTemplate(scene.admin, 'Care');
  await care.add('Advice', 'RichText', { Translatable: 'true' });
  await care.add('Fees', 'List', { EntryType: 'Money', Currency: 'EUR' });
  const { templates } = JSON.parse(await exported('care.json'));
  const other = ['--data', at('other')];
  expect(await importing({ templates }, ...other)).toMatchObject({ created: 1, errors: [] });
  expect(await importing({ templates }, ...other)).toMatchObject({ unchanged: 1, errors: [] });
  expect(JSON.parse(await exported('moved.json', ...other)).templates).toEqual(templates);

  await sectionOf(scene.editor, await scene.item('coat', { Tags: "['care']" }), 'Care').edit({ Advice: 'Dry flat' });
  templates.Care.Sections[0].Fields.shift();
  expect(JSON.stringify((await importing({ templates })).errors)).toContain('Care.Advice');
  expect(await importing({ templates }, ...other)).toMatchObject({ changed: 1, errors: [] });
});
