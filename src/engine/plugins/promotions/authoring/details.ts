import { boolean, defineSection, instant, integer, multiLine, plain, refuseValue, text } from '../../../core/index.ts';
import { AUTHORS, labelled, nameField, PROMOTION } from '../model.ts';
import { whenApproved } from './status.ts';

export const ValidTo = instant({ help: 'promotions.help.ValidTo' });

/** What a new promotion is asked for. */
export const promotionFields = labelled({
  Name: nameField,
  DisplayName: text({ translatable: true, label: 'properties.DisplayName' }),
  DisplayText: text({ required: true, translatable: true, help: 'promotions.help.DisplayText' }),
  DisplayCartText: text({ required: true, translatable: true }),
  ValidFrom: instant({ help: 'promotions.help.ValidFrom' }),
  ValidTo,
  Priority: integer({ min: 1, max: 1_000_000, help: 'promotions.help.Priority' }),
  IsExclusive: boolean({ help: 'promotions.help.IsExclusive' }),
  Description: multiLine({ translatable: true, label: 'properties.Description' }),
});

export function requireEndAfterStart(start: string, end: string): void {
  if (end && Date.parse(end) <= Date.parse(start)) throw refuseValue('ValidTo', 'promotions.errors.EndsBeforeStart');
}

export const promotionDetails = defineSection({
  name: 'Details',
  pages: [PROMOTION],
  rank: 100,
  searchable: false,
  roles: AUTHORS,
  action: 'EditPromotion',
  fields: { BookName: plain({ fixed: true, hidden: true }), ...promotionFields },
  unavailable: whenApproved,
  check: (_, values, { entity }) => requireEndAfterStart(values.ValidFrom || entity.DateCreated, values.ValidTo),
});
