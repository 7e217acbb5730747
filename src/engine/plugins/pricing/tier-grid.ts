import {
  type Action,
  type Answers,
  choice,
  type Context,
  defineAction,
  defineStep,
  type Field,
  type Problem,
  refuse,
  Refusal,
  required,
  type Subject,
  textOf,
} from '../../core/index.ts';
import { currencyChoice } from '../catalog/index.ts';
import { bookOf } from './entity-types.ts';
import { priceField, quantityField } from './fields.ts';
import { currenciesOf, newTier, PANELS, quantityKey, type Tier, tiersIn } from './model.ts';
import { currenciesOfSet, type PricingSettings } from './settings.ts';
import { onDraft, snapshotIn } from './snapshots.ts';

type Cell = Answers<{ Quantity: typeof quantityField; Price: ReturnType<typeof priceField> }>;

const onPrices = { ...onDraft, view: 'PriceRow' };
const grid = { name: 'PriceCell', canAdd: true };

export async function bookCurrencies(ctx: Context, settings: PricingSettings, { entity }: Subject): Promise<string[]> {
  return currenciesOfSet(ctx, settings, textOf(await bookOf(ctx, entity), 'CurrencySetId'));
}

export function currencyField(ctx: Context, codes: string[]): Field<string> {
  return choice(
    codes.map((code) => currencyChoice(ctx, code)),
    { required: true },
  );
}

export function repeatedTier(ctx: Context, currency: string, quantity: string): Problem {
  return {
    key: 'pricing.TierRepeated',
    values: { currency, quantity: ctx.formats.number(quantity) },
    property: 'Quantity',
  };
}

/** A tier for each row that has a price. No quantity may be repeated, or be one of `kept`. */
function readTiers(ctx: Context, currency: string, rows: Cell[], kept: Tier[]): Tier[] {
  if (rows.length === 0) throw refuse('invalid', 'pricing.NoRows');
  const taken = new Set(kept.map((tier) => quantityKey(tier.Quantity)));
  const problems: Problem[] = [];
  const tiers = rows.flatMap(({ values: { Quantity, Price } }, rowIndex) => {
    if (Price === undefined) return [];
    if (taken.has(quantityKey(Quantity))) problems.push({ ...repeatedTier(ctx, currency, Quantity), rowIndex });
    taken.add(quantityKey(Quantity));
    return newTier(currency, Quantity, Price);
  });
  if (problems.length > 0) throw new Refusal('invalid', problems);
  return tiers;
}

/** A row's id is `<snapshot id>|<currency>`. */
function rowCurrency(subject: Subject): string {
  const currency = subject.itemId.split('|')[1]?.toUpperCase() ?? '';
  if (currenciesOf(snapshotIn(subject)).includes(currency)) return currency;
  throw refuse('notFound', 'pricing.NoSuchRow', { id: subject.itemId });
}

function addCurrency(settings: PricingSettings): Action {
  const selectCurrency = defineStep({
    name: 'SelectCurrency',
    async form(ctx, subject) {
      const [codes, priced] = [await bookCurrencies(ctx, settings, subject), currenciesOf(snapshotIn(subject))];
      return {
        fields: { Currency: currencyField(ctx, codes) },
        values: { Currency: codes.find((code) => !priced.includes(code)) },
      };
    },
  });
  return defineAction({
    ...onPrices,
    name: 'AddCurrency',
    icon: 'add',
    after: selectCurrency,
    offers: [{ panel: PANELS.prices }],
    form: (_, __, { earlier: { Currency: currency } }) => ({
      fields: {},
      rows: {
        ...grid,
        fields: { Quantity: quantityField, Price: required(priceField({ currency })) },
        values: [{ Quantity: '1' }],
      },
    }),
    run(ctx, subject, { earlier: { Currency }, rows }) {
      const snapshot = snapshotIn(subject);
      snapshot.Tiers.push(...readTiers(ctx, Currency, rows, tiersIn(snapshot, Currency)));
    },
  });
}

const editCurrency = defineAction({
  ...onPrices,
  name: 'EditCurrency',
  icon: 'edit',
  offers: [{ panel: PANELS.prices, onRows: 'oneAtATime' }],
  form(ctx, subject) {
    const currency = rowCurrency(subject);
    return {
      fields: { Currency: { ...currencyField(ctx, [currency]), readOnly: true } },
      values: { Currency: currency },
      rows: {
        ...grid,
        fields: { Quantity: quantityField, Price: priceField({ currency }) },
        values: tiersIn(snapshotIn(subject), currency),
      },
    };
  },
  run(ctx, subject, { values: { Currency }, rows }) {
    const snapshot = snapshotIn(subject);
    const ids = new Map(tiersIn(snapshot, Currency).map((tier) => [quantityKey(tier.Quantity), tier.Id]));
    const tiers = readTiers(ctx, Currency, rows, []).map((tier) => ({
      ...tier,
      Id: ids.get(quantityKey(tier.Quantity)) ?? tier.Id,
    }));
    snapshot.Tiers = currenciesOf(snapshot).flatMap((code) => (code === Currency ? tiers : tiersIn(snapshot, code)));
  },
});

const removeCurrency = defineAction({
  ...onDraft,
  name: 'RemoveCurrency',
  view: '',
  confirm: true,
  offers: [{ panel: PANELS.prices, onRows: true, emphasis: 'danger' }],
  target: (ctx, subject) => currencyChoice(ctx, rowCurrency(subject)).DisplayName,
  run(_, subject) {
    const [snapshot, currency] = [snapshotIn(subject), rowCurrency(subject)];
    snapshot.Tiers = snapshot.Tiers.filter((tier) => tier.Currency !== currency);
  },
});

export const gridActions = (settings: PricingSettings): Action[] => [
  addCurrency(settings),
  editCurrency,
  removeCurrency,
];
