import { useLayoutEffect, useRef } from 'react';
import { useClient, useFormats } from '../../../shell-context.ts';
import { packParts, type TypedPart } from '../../typed-parts.ts';
import type { InputProps, ReadingSetup } from '../editor.ts';
import type { readEntries, ReadPart } from './reading.ts';

export interface Parts {
  parts: ReadPart[];
  setup: ReadingSetup;
  change: (changed: (parts: TypedPart[]) => TypedPart[]) => void;
  type: (key: number, text: string) => void;
}

export function useParts({ editors, property, text, onChange }: InputProps, read: typeof readEntries): Parts {
  const setup = { formats: useFormats(), dateFormat: useClient().connection.config.DateFormat, sibling: () => '' };
  const parts = read(editors, property, text, setup);
  // An upload ends long after the render that started it, and must not undo what was typed meanwhile.
  const latest = useRef({ parts, onChange });
  useLayoutEffect(() => {
    latest.current = { parts, onChange };
  });
  const change: Parts['change'] = (changed) =>
    latest.current.onChange(packParts(changed(latest.current.parts.map(({ part }) => part))));
  return {
    parts,
    setup,
    change,
    type: (key, typed) => change((all) => all.map((part) => (part.key === key ? { ...part, text: typed } : part))),
  };
}
