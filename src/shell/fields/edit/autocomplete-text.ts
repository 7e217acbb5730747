import { decodeList } from '../../../protocol/values.ts';

/** An autocomplete's text holds what is shown, and the value that was picked, if one was. */
export function unpack(text: string): { shown: string; picked: string } {
  const [shown = '', picked = ''] = decodeList(text) ?? [text];
  return { shown, picked };
}
