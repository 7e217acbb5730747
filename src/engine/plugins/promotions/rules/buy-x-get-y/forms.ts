import {
  boolean,
  choice,
  type Context,
  type Field,
  type Fields,
  type Form,
  languageName,
  reference,
  text,
  textOf,
} from '../../../../core/index.ts';
import { ITEM } from '../../../catalog/index.ts';
import { itemField } from '../../carts/items.ts';
import { labelled, labelOf, SCOPES } from '../../model.ts';
import { choicesOf } from '../../views.ts';
import { amount, category } from '../parameters.ts';
import { type Side, SIDES } from './parameters.ts';
import { ANY, isNumeric, operatorsFor } from './selectors.ts';
import { namesItem, pickerValue } from './values.ts';

const OUTLINE = ['BuyAttribute', 'MinimumBasis', 'AwardAttribute', 'DiscountType', 'ShopperAttribute'];
const REUSES = ['ReuseConditionAsCondition', 'ReuseConditionAsAward', 'ReuseAwardAsCondition', 'ReuseAwardAsAward'];

const only = (fields: Fields, wanted: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name]) => wanted(name)));

/** The first step: what kind of deal it is. `whole` is the form of all its parameters. */
export function outlineForm(whole: Form): Form {
  const ReusesUnits = boolean({ help: 'promotions.help.ReusesUnits' });
  return {
    fields: { ...only(whole.fields, (name) => OUTLINE.includes(name)), ...labelled({ ReusesUnits }) },
    values: { ...whole.values, ReusesUnits: REUSES.some((name) => whole.values?.[name] === true) },
  };
}

function valueField(ctx: Context, attribute: string): Field<unknown> {
  const { languages, currencies } = ctx.shop;
  const among = (names: string[], label: (name: string) => string): Field<string> =>
    choice(names.map((Name) => ({ Name, DisplayName: label(Name) })));
  if (attribute === 'ProductId') return reference({ scope: SCOPES.items, entityType: ITEM });
  if (attribute === 'VariantId') return itemField;
  if (attribute === 'Category') return category.field(ctx);
  if (attribute === 'Language') return among(languages, (tag) => languageName(tag, ctx.locale, languages));
  if (attribute === 'Currency') return among(currencies, String);
  return isNumeric(attribute) ? amount({ help: undefined }).field(ctx) : text({ maxLength: 128 });
}

function selectorFields(ctx: Context, side: Side, attribute: string): Fields {
  const isAny = attribute === ANY;
  const operators = choicesOf(ctx, operatorsFor(attribute));
  return {
    [`${side}Operator`]: choice(operators, { required: true, hidden: isAny, ...labelOf(`${side}Operator`) }),
    [`${side}Value`]: isAny
      ? text({ hidden: true })
      : { ...valueField(ctx, attribute), required: true, label: `promotions.choices.${attribute}` },
  };
}

/** The second step: only what the outline calls for, with pickers. */
export function detailForm(ctx: Context, whole: Form, outline: object): Form {
  const answers: Record<string, unknown> = { ...outline };
  const fields = only(whole.fields, (name) => !OUTLINE.includes(name));
  const values = { ...whole.values };
  const amend = (name: string, options: Partial<Field<unknown>>): void => {
    if (fields[name]) fields[name] = { ...fields[name], ...options };
  };
  for (const side of SIDES) {
    const attribute = textOf(answers, `${side}Attribute`);
    Object.assign(fields, selectorFields(ctx, side, attribute));
    if (attribute !== values[`${side}Attribute`])
      Object.assign(values, { [`${side}Operator`]: 'Equals', [`${side}Value`]: undefined });
    else if (namesItem(attribute)) values[`${side}Value`] = pickerValue(textOf(values, `${side}Value`));
  }
  amend('Minimum', labelOf(`Minimum${textOf(answers, 'MinimumBasis')}`));
  amend('Discount', labelOf(answers.DiscountType === 'PercentOff' ? 'PercentOff' : 'AmountOffPerUnit'));
  for (const name of answers.ReusesUnits ? [] : REUSES) {
    amend(name, { hidden: true });
    values[name] = false;
  }
  return { fields, values };
}
