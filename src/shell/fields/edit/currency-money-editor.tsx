import i18next from 'i18next';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decodeMoney } from '../../../protocol/money.ts';
import { findPolicy, makePolicy } from '../../../protocol/policies.ts';
import type { ViewProperty } from '../../../protocol/types.ts';
import type { Editor, InputProps } from './editor.ts';
import { moneyEditor, NumberBox } from './number-editors.tsx';
import { readMoney } from './read-number.ts';

const currenciesOf = (property: ViewProperty): string[] =>
  findPolicy(property, 'CurrencyChoicePolicy')?.Currencies ?? [];

/** The text is `<amount> <currency>`, as a sheet's cell also shows it. */
function split(text: string): { amount: string; currency?: string } {
  const [, amount = text, currency] = /^(.*) ([a-z]{3})$/is.exec(text) ?? [];
  return { amount, currency: currency?.toUpperCase() };
}

function CurrencyMoneyInput({ property, text, onChange, control }: InputProps): ReactNode {
  const { t } = useTranslation();
  const offered = currenciesOf(property);
  const { amount, currency = offered[0] ?? '' } = split(text);
  const stored = decodeMoney(property.Value ?? '')?.CurrencyCode;
  return (
    <NumberBox control={control} text={amount} onChange={(typed) => onChange(`${typed} ${currency}`)}>
      <select
        aria-label={t('fields.currencyOf', { name: property.DisplayName })}
        value={currency}
        onChange={(event) => onChange(`${amount} ${event.target.value}`)}
      >
        {[...new Set([...offered, stored ?? currency, currency])].map((code) => (
          <option key={code}>{code}</option>
        ))}
      </select>
    </NumberBox>
  );
}

export const currencyMoneyEditor: Editor = {
  Input: CurrencyMoneyInput,
  toText(value, property, formats) {
    const money = decodeMoney(value);
    return money ? `${moneyEditor.toText?.(value, property, formats)} ${money.CurrencyCode}` : value;
  },
  toWire(text, property, setup) {
    const { amount, currency: CurrencyCode } = split(text);
    if (amount.trim() === '') return { value: '' };
    if (!CurrencyCode) return { error: i18next.t('fields.needsCurrency', { example: currenciesOf(property)[0] }) };
    const Policies = [makePolicy('CurrencyPolicy', { CurrencyCode }), ...property.Policies];
    return readMoney(amount, { ...property, Policies }, setup);
  },
};
