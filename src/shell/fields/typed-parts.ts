import { isRecord, tryParseJson } from '../../protocol/json.ts';

/** One entry of a list, or member of a group, while it is edited. */
export interface TypedPart {
  /** Stays with an entry when it moves. */
  key: number;
  text: string;
  /** The value that it started with, and the text that stood for it: an untouched part goes back byte for byte. */
  value: string;
  given: string;
  /** What the text was typed in. A draft can be resumed under other preferences. */
  locale: string;
  timeZone: string;
}

const START = '{"$typed":';

/** All that is typed into a list or group is one text, so that drafts keep it like any other input's. */
export const packParts = (parts: TypedPart[]): string => `${START}${JSON.stringify(parts)}}`;

export function unpackParts(text: string): TypedPart[] | undefined {
  const json = text.startsWith(START) ? tryParseJson(text) : undefined;
  return isRecord(json) && Array.isArray(json.$typed) ? (json.$typed as TypedPart[]) : undefined;
}
