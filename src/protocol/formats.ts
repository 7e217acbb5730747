import { type Day, MIDNIGHT, wallTimeAsUtc } from './dates.ts';
import { type Decimal, decimalPlaces } from './decimal.ts';
import { currencyPlaces, type Money } from './money.ts';

/** Intl reads a numeric string exactly. */
const exact = (value: Decimal): Intl.StringNumericLiteral => value as Intl.StringNumericLiteral;
const MOST_PLACES = 20;

/** Formats for one locale and time zone. Making an Intl formatter is slow, so each is made once. */
export class Formats {
  private readonly numbers = new Map<string, Intl.NumberFormat>();
  private readonly dates = new Map<string, Intl.DateTimeFormat>();

  constructor(
    readonly locale: string,
    readonly timeZone: string,
  ) {}

  /** Every digit that carries value is shown. */
  number(value: Decimal | number): string {
    return this.numberFormat({ maximumFractionDigits: MOST_PLACES }).format(exact(String(value)));
  }

  money({ Amount, CurrencyCode: currency }: Money): string {
    const maximumFractionDigits = Math.min(MOST_PLACES, Math.max(currencyPlaces(currency), decimalPlaces(Amount)));
    return this.numberFormat({ style: 'currency', currency, maximumFractionDigits }).format(exact(Amount));
  }

  /** `share` is from 0 to 1. It rounds down, so that 100% means finished. */
  percent(share: number): string {
    return this.numberFormat({ style: 'percent' }).format(Math.floor(share * 100) / 100);
  }

  fileSize(bytes: number): string {
    const [unit, size] = bytes < 2 ** 20 ? ['kilobyte', bytes / 2 ** 10] : ['megabyte', bytes / 2 ** 20];
    return this.numberFormat({ style: 'unit', unit, maximumFractionDigits: 1 }).format(Math.ceil(size * 10) / 10);
  }

  day(day: Day): string {
    return this.dateFormat({ dateStyle: 'medium', timeZone: 'UTC' }).format(wallTimeAsUtc({ ...day, ...MIDNIGHT }));
  }

  dayOf(instant: Date): string {
    return this.dateFormat({ dateStyle: 'medium', timeZone: this.timeZone }).format(instant);
  }

  /** With the zone, since colleagues elsewhere read another time. */
  instant(instant: Date): string {
    const parts = { year: 'numeric', month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' } as const;
    return this.dateFormat({ ...parts, timeZoneName: 'short', timeZone: this.timeZone }).format(instant);
  }

  private numberFormat(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    return remembered(this.numbers, options, () => new Intl.NumberFormat(this.locale, options));
  }

  private dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return remembered(this.dates, options, () => new Intl.DateTimeFormat(this.locale, options));
  }
}

function remembered<Value>(memory: Map<string, Value>, options: object, make: () => Value): Value {
  const key = JSON.stringify(options);
  const value = memory.get(key) ?? make();
  memory.set(key, value);
  return value;
}

export function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }));
  } catch {
    return false;
  }
}
