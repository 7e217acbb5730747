import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Awaitable, Phrase } from '../../core/index.ts';

export type Phase = 'reading' | 'saving' | 'linking' | 'writing';
/** It is awaited. What it throws stops the work, and nothing is stored. */
export type Progress = (phase: Phase, done: number, total: number) => Awaitable<void>;

/** SQLite never waits, so without these pauses nobody else would be answered meanwhile. */
export function withPauses(progress?: Progress): Progress {
  return async (phase, done, total) => {
    await progress?.(phase, done, total);
    await nextTurn();
  };
}

/** What a file holds. Several versions of an entity count once. */
export interface Counts {
  catalogs: number;
  categories: number;
  items: number;
  variants: number;
  inventoryRecords: number;
}

export interface ImportReport {
  /** The kind of archive, once it is recognised. */
  kind?: string;
  counts: Counts;
  created: number;
  updated: number;
  unchanged: number;
  linksAdded: number;
  errors: Phrase[];
  warnings: Phrase[];
}

export type Tally = Pick<ImportReport, 'created' | 'updated' | 'unchanged' | 'linksAdded'>;

export function noCounts(): Counts {
  return { catalogs: 0, categories: 0, items: 0, variants: 0, inventoryRecords: 0 };
}

/** The report of an import that has stored nothing. */
export function emptyReport(errors: Phrase[] = []): ImportReport {
  return { counts: noCounts(), created: 0, updated: 0, unchanged: 0, linksAdded: 0, errors, warnings: [] };
}

const EXAMPLES = 3;

/** Real archives repeat one flaw hundreds of times, so each kind is told once, with a count and examples. */
export class Warnings {
  private readonly subjects = new Map<string, Set<string>>();

  add(kind: string, subject: string): void {
    this.subjects.set(kind, (this.subjects.get(kind) ?? new Set<string>()).add(subject));
  }

  phrases(): Phrase[] {
    return [...this.subjects].map(([kind, subjects]) => ({
      key: `transfer.warnings.${kind}`,
      values: {
        count: subjects.size,
        examples: [...subjects].slice(0, EXAMPLES).join(', ') + (subjects.size > EXAMPLES ? ', …' : ''),
      },
    }));
  }
}
