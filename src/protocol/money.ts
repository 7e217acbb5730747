import { type Decimal, parseDecimal } from './decimal.ts';
import { isRecord, scalarText, tryParseJson } from './json.ts';

export interface Money {
  CurrencyCode: string;
  Amount: Decimal;
}

export function isCurrencyCode(text: string): boolean {
  return /^[A-Z]{3}$/.test(text);
}

const placesByCurrency = new Map<string, number>();

/** How many decimals the currency has: 2 for USD, 0 for JPY, 3 for KWD. */
export function currencyPlaces(currency: string): number {
  let places = placesByCurrency.get(currency);
  if (places === undefined) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    places = format.resolvedOptions().maximumFractionDigits ?? 2;
    placesByCurrency.set(currency, places);
  }
  return places;
}

/** Written by hand so that the amount is a JSON number with its exact digits. */
export function encodeMoney({ CurrencyCode, Amount }: Money): string {
  return `{"CurrencyCode":${JSON.stringify(CurrencyCode)},"Amount":${Amount}}`;
}

export function decodeMoney(text: string): Money | undefined {
  const json = tryParseJson(text);
  if (!isRecord(json)) return undefined;
  const CurrencyCode = scalarText(json.CurrencyCode)?.toUpperCase() ?? '';
  const Amount = parseDecimal(scalarText(json.Amount) ?? '');
  return Amount !== undefined && isCurrencyCode(CurrencyCode) ? { CurrencyCode, Amount } : undefined;
}
