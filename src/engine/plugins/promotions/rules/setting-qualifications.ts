import { choice, instant } from '../../../core/index.ts';
import { monthName } from '../wording/speaker.ts';
import { token } from '../wording/wording.ts';
import { count, name, sameText } from './parameters.ts';
import { defineQualification, type Parameter } from './rule.ts';
import { currency, language } from './shopper-qualifications.ts';

const month: Parameter<string> = {
  field: ({ locale }) =>
    choice(
      Array.from({ length: 12 }, (_, index) => ({
        Name: String(index + 1),
        DisplayName: monthName(locale, index + 1),
      })),
      { required: true },
    ),
  word: (value) => token('month', value),
};

const moment: Parameter<string> = {
  field: () => instant({ required: true }),
  word: (value) => token('instant', value),
};

/** When and where the cart is. */
export const settingQualifications = [
  defineQualification({
    name: 'IsCurrentDayCondition',
    parameters: { Day: count(1, 31) },
    holds: ({ Day }, { cart }) => cart.day === Day,
  }),
  defineQualification({
    name: 'IsCurrentMonthCondition',
    parameters: { Month: month },
    holds: ({ Month }, { cart }) => cart.month === Number(Month),
  }),
  defineQualification({
    name: 'CurrentDateHasPassedCondition',
    parameters: { Date: moment },
    holds: (values, { cart }) => cart.date > Date.parse(values.Date),
  }),
  defineQualification({
    name: 'IsShopNameCondition',
    parameters: { Name: name },
    holds: ({ Name }, { cart }) => sameText(cart.shop.name, Name),
  }),
  defineQualification({
    name: 'IsShopCurrencyCondition',
    parameters: { Currency: currency },
    holds: ({ Currency }, { cart }) => cart.shop.currencies.includes(Currency),
  }),
  defineQualification({
    name: 'IsShopLanguageCondition',
    parameters: { Language: language },
    holds: ({ Language }, { cart }) => cart.shop.languages.includes(Language),
  }),
];
