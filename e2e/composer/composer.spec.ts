import { expect, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';

const ITEM = 'Entity-SellableItem-PK2028';

// An engine of its own: the template reaches every item.
test.use({ engineOptions: { demo: true }, account: 'administrator' });

test('a composed section is filled in, compared and approved', async ({ app, appFor, page }) => {
  const { dialog } = app;
  await app.open('ComposerDashboard');
  await app.view('ComposerTemplates').start('CreateTemplate');
  await dialog.save({ Name: 'Care', ViewName: 'Care', ViewDisplayName: 'Care and materials' });
  const section = app.view('Care');
  await section.start('AddProperty');
  await dialog.next({ Kind: 'System.Int64' });
  await dialog.save({ Name: 'Wash', DisplayName: 'Washing temperature' });
  await section.start('AddMinMaxPropertyConstraint');
  await dialog.next({ ConstrainedProperty: 'Wash' });
  await dialog.save({ Minimum: '20', Maximum: '60' });
  await section.start('AddProperty');
  await dialog.next({ Kind: 'List', EntryKind: 'Group' });
  await dialog.row(0).fill({ MemberName: 'Fibre' });
  await dialog.row(1).fill({ MemberName: 'Share', MemberType: 'System.Decimal' });
  await dialog.save({ Name: 'Materials' });
  await app.view('Details').start('LinkTemplateToEntities');
  await dialog.save({ 'Sitecore.Commerce.Plugin.Catalog.SellableItem': true });
  await audit(page, 'template');

  const mia = await appFor('merchandiser');
  await mia.open(ITEM);
  await mia.view('Care').start('EditView');
  const materials = mia.dialog.field('Materials');
  await materials.getByRole('button', { name: /Add/ }).click();
  await materials.getByRole('textbox').first().fill('Nylon');
  await mia.dialog.submit({ Wash: '90' });
  await expect(mia.dialog.error('Wash')).toContainText('60');
  await mia.dialog.save({ Wash: '30' });
  await mia.promote('AwaitingApproval');

  await app.open(ITEM);
  await app.heading.start('PromoteToNextState');
  for (const text of ['Washing temperature', '30', 'Nylon'])
    await expect(dialog.section('Changes').root).toContainText(text);
  await dialog.save({ Command: 'Approved' });
  await app.chooseEnvironment('Shops');
  await expect(section.property('Wash')).toContainText('30');
  await expect(section.property('Materials')).toContainText('Nylon');
});
