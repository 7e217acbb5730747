import { decodeBoolean, isRecord, refuse, refuseValue, sameName } from '../../core/index.ts';

const LARGEST = 2 ** 31 - 1;

/** An operation's parameters as scripts send them: names in any case, numbers and truth values also as strings. */
export class Parameters {
  private readonly sent: [string, unknown][];

  constructor(body: unknown = {}) {
    if (!isRecord(body) || body instanceof Uint8Array) throw refuse('malformed', 'messages.BodyNotAnObject');
    this.sent = Object.entries(body);
  }

  /** '' when it is absent. */
  text(name: string): string {
    const value = this.sent.find(([key]) => sameName(key, name))?.[1] ?? '';
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
      return String(value).trim();
    throw refuse('malformed', 'messages.MalformedBody', { path: name });
  }

  wholeNumber(name: string, min: number): number | undefined {
    const text = this.text(name);
    if (!text) return undefined;
    if (/^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= LARGEST) return Number(text);
    throw refuseValue(name, 'values.NotInRange', { label: name, min, max: LARGEST });
  }

  flag(name: string, byDefault: boolean): boolean {
    const text = this.text(name);
    const value = text ? decodeBoolean(text) : byDefault;
    if (value === undefined) throw refuseValue(name, 'values.NotABoolean', { label: name });
    return value;
  }

  oneOf(name: string, known: string[]): string | undefined {
    const text = this.text(name);
    const value = known.find((candidate) => sameName(candidate, text));
    if (text && !value) throw refuseValue(name, 'transferApi.UnknownValue', { name, value: text.slice(0, 80), known });
    return value;
  }
}
