import { expect, test } from '../../src/testing/index.ts';
import { audit } from '../support/audit.ts';

test.use({ account: 'administrator' });

test('an administrator reads a workflow and adds a user, who signs in and links an accessory', async ({
  app,
  appFor,
}) => {
  const { page } = app;
  await app.open('WorkflowsDashboard');
  const dual = app.view('Workflow-DualApprovalWorkflow').root;
  await expect(dual.locator('[data-arrow="AwaitingConfirmation>Confirmed"]')).toContainText('Second person');
  await dual.getByText('Show as text').click();
  await expect(dual.getByRole('listitem').last()).toContainText('“Reject” leads from “Awaiting confirmation”');
  await audit(page, 'workflows');

  await app.openTool('UsersDashboard');
  const dialog = await app.heading.start('AddUser');
  await dialog.fill({ UserName: 'noa', Password: 'a long secret', Roles: ['Merchandiser'] });
  await expect(dialog.input('Password')).toHaveAttribute('type', 'password');
  const stored = await page.evaluate(() => JSON.stringify([localStorage, sessionStorage, history.state]));
  expect([stored.includes('noa'), stored.includes('secret')]).toEqual([true, false]);
  await dialog.save();
  await expect(app.view('Users').row('noa').cell('Roles')).toHaveText('Merchandiser');

  const noa = await appFor('');
  await noa.signIn('noa', 'a long secret');
  await noa.open('Entity-SellableItem-SV1720');
  const accessories = noa.view('CustomRelationship-Accessories');
  const pot = 'Entity-SellableItem-CW1816';
  await (await accessories.start('AssociateEntity')).save({ Id: { search: 'CW1816', pick: pot } });
  await expect(accessories.rows).toHaveCount(3);
  await (await accessories.row(pot).start('DisassociateEntity')).save();
  await expect(accessories.rows).toHaveCount(2);
});
