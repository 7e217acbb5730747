import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { check, resolveConfig } from 'prettier';
import { EndcapApp } from '../../src/testing/index.ts';
import { copySeededDemo } from '../../src/testing/seeded-demo.ts';
import { cellsOf } from '../tabular/files.ts';
import { codeBlocks } from './code-blocks.ts';
import { CHECKOUT, installedPackage, newProject, shell, userVariables } from './install.ts';

const STOVE = 'Entity-SellableItem-SV1710';
const PACK = 'Entity-SellableItem-PK2028';
const blocksOf = (step) => codeBlocks('tutorial.md').filter(({ heading }) => heading.startsWith(`${step}.`));

let project;
let server;
let url;

async function stopServer() {
  if (server?.exitCode !== null) return;
  server.kill();
  await once(server, 'exit');
}

/** Without npx, which would stand between the test and the process that it must stop. */
async function serve(command) {
  await stopServer();
  const bin = join(await installedPackage(), 'node_modules/.bin/endcap');
  server = spawn(bin, [...command.split(' ').slice(2), '--port', '0'], { cwd: project, env: userVariables() });
  let output = '';
  url = await new Promise((resolve, reject) => {
    server.stderr.on('data', (text) => (output += text));
    server.stdout.on('data', (text) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)[0]));
    server.once('exit', () => reject(new Error(output)));
  });
}

/** Saves a step's files, runs its commands, and gives what they printed. */
async function follow(step) {
  let printed = '';
  for (const { language, file, code } of blocksOf(step)) {
    if (file) writeFileSync(join(project, file), code);
    for (const command of language === 'sh' ? code.trim().split('\n') : [])
      if (command.startsWith('npx endcap serve')) await serve(command);
      else printed += (await shell(command, project)).stdout;
  }
  return printed;
}

async function signedIn(browser, account) {
  const app = new EndcapApp(await (await browser.newContext()).newPage(), url);
  await app.signIn(account);
  return app;
}

test.afterAll(stopServer);

test('the fields take at most 30 formatted lines, settings included', async () => {
  const files = blocksOf(1).filter(({ file }) => file);
  const style = await resolveConfig(join(CHECKOUT, 'package.json'));
  expect(files).toHaveLength(2);
  for (const { file, code } of files) expect(await check(code, { ...style, filepath: file }), file).toBe(true);
  expect(files.flatMap(({ code }) => code.trimEnd().split('\n')).length).toBeLessThanOrEqual(30);
});

test('the tutorial’s fields, action and rule work in the packed shell', async ({ browser }) => {
  test.slow();
  project = await newProject();
  mkdirSync(join(project, 'endcap-data'));
  copySeededDemo(join(project, 'endcap-data'));

  expect(await follow(1)).toMatch(/plugins\.0 = "\.\/facts\.mjs" +# endcap\.config\.json/);
  let app = await signedIn(browser, 'merchandiser');
  await app.open(PACK);
  await (await app.view('Origin').start('EditOrigin')).save({ CountryOfOrigin: 'Portugal', EnergyRating: 'F' });
  await app.view('SellableItemVariants').row(0).open();
  await (await app.view('Composition').start('EditComposition')).save({ Material: 'Waxed cotton' });
  await expect(app.view('Composition').property('Material')).toContainText('Waxed cotton');
  await app.page.context().close();

  await follow(2);
  expect(await follow(3)).toMatch(/ListPromotionRules\n +1 +made-in\.Rules +made-in/);
  app = await signedIn(browser, 'merchandiser');
  await app.open(PACK);
  let form = await app.view('Origin').start('RateEnergy');
  await form.next({ YearlyConsumption: '150' });
  await form.save();
  await expect(app.view('Origin').property('EnergyRating')).toHaveAttribute('data-value', 'B');
  await app.promote('AwaitingApproval');

  const approver = await signedIn(browser, 'approver');
  await approver.open(PACK);
  form = await approver.heading.start('PromoteToNextState');
  for (const change of [/Country of origin\W*Portugal/, /Energy rating\W*B/, /Material.*Waxed cotton/])
    await expect(form.section('Changes').root).toContainText(change);
  await form.save({ Command: 'Approved' });
  await approver.chooseEnvironment('Shops');
  await expect(approver.view('Origin').property('CountryOfOrigin')).toContainText('Portugal');
  await approver.page.context().close();

  await app.open(PACK);
  const downloading = app.page.waitForEvent('download');
  await app.view('SellableItemVariants').useTool('export-xlsx');
  await follow(4);
  for (const file of [await (await downloading).path(), join(project, 'products.csv')]) {
    const [header, ...rows] = await cellsOf(readFileSync(file));
    const filled = (name) => rows.map((row) => row[header.indexOf(name)]).filter(Boolean);
    const columns = ['Country of origin', 'Energy rating', 'Material'];
    expect(columns.map(filled)).toEqual([['Portugal'], ['B'], ['Waxed cotton']]);
  }

  await app.open(STOVE);
  await (await app.view('Origin').start('EditOrigin')).save({ CountryOfOrigin: 'Norway' });
  await app.open('Entity-PromotionBook-TrailAndFieldOffers');
  form = await app.view('PromotionBookPromotions').start('AddPromotion');
  await form.save({ Name: 'Norway', DisplayText: 'Norway', DisplayCartText: 'Norway' });
  form = await app.view('Qualifications').start('AddQualification');
  await form.next({ Condition: 'MadeIn' });
  await form.save({ Country: 'Norway' });
  form = await app.view('Benefits').start('AddBenefit');
  await form.next({ Action: 'CartSubtotalAmountOffAction' });
  await form.save({ AmountOff: '5' });
  await expect(app.view('Preview').property('Sentence')).toHaveText(
    'Gives 5.00 off the cart if an item is made in “Norway”.',
  );

  await app.openTool('PromotionsDashboard');
  await (await app.view('SavedCarts').start('AddSavedCart')).save({ DisplayName: 'Stove' });
  const reason = app.view('CartPromotions').row('Entity-Promotion-TrailAndFieldOffers-Norway').cell('Reason');
  await (
    await app.view('CartLines').start('AddSavedCartLine')
  ).save({ ItemId: { search: 'Ember Micro', pick: STOVE } });
  await expect(reason).toContainText('Saves $5.00.');
  await app.page.context().close();

  expect(await follow(5)).toMatch(/"plugins": \["\.\/care"\][^]*pass 1/);
});
