import type { Entity, HistoryEvent, PlacedRelationship, Relationship, RunProblem } from '../../../core/index.ts';
import type { Counts } from '../../transfer/index.ts';
import type { ChangeNote, Entry, Product } from '../model.ts';

export const IMPORT_JOB = 'Import';
export const QUEUE = 'catalog';

export interface ApplyOptions {
  /** For products that name none. */
  catalog?: string;
  publish?: boolean;
  dryRun?: boolean;
  /** An id that no item has is looked for among variants' ids and SKUs, in one pass over the items that have any. */
  findsVariants?: boolean;
}

/** The first three count products, each once. */
export interface ImportTally {
  created: number;
  updated: number;
  unchanged: number;
  /** Of the created and updated ones, those that went live. */
  published: number;
  categoriesCreated: number;
  linksAdded: number;
  stockChanged: number;
}

/** In an archive, `created`, `updated` and `unchanged` count entities of all types. */
export interface ImportResult extends ImportTally {
  /** `spreadsheet`, or the kind of archive. */
  kind: string;
  /** What the file holds. */
  counts: Counts;
  /** Rows that were left out. */
  failed: number;
  /** Of the stored file that holds these rows. */
  failedRowsFileId?: string;
}

/** All that a file says of one item. */
export interface Target {
  id: string;
  /** Its place among the file's items, from 1. */
  rank: number;
  own?: Entry;
  variants: Entry[];
  places: Product['places'];
}

export interface Write {
  entity: Entity;
  /** Absent for a new entity. */
  origin?: Entity;
  /** Absent where a draft is only published. */
  event?: HistoryEvent;
  goesLive?: boolean;
}

/** What is stored whole or not at all, and what is said about it. */
export interface Step {
  writes: Write[];
  links: PlacedRelationship[];
  notes: ChangeNote[];
  warnings: RunProblem[];
}

/** Something that products share, such as a new category. It is stored before the first good product that needs it. */
export interface Need extends Partial<Step> {
  key: string;
  /** How a note names what it creates; by default its display name. */
  subject?: string;
}

export interface Plan extends Step {
  target: Target;
  /** The item as the import leaves it. */
  item: Entity;
  stored?: Entity;
  needs: Need[];
  /** With any of these, nothing of the plan is stored. */
  errors: RunProblem[];
}

export const emptyStep = (): Step => ({ writes: [], links: [], notes: [], warnings: [] });

export const entriesOf = ({ own, variants }: Target): Entry[] => (own ? [own, ...variants] : variants);

export const firstLineOf = (target: Target): number => (target.own ?? target.variants[0])?.lines[0] ?? 0;

export const linkKey = ({ type, sourceId, targetId }: Relationship): string => [type, sourceId, targetId].join('\n');

export function addNote(
  plan: Plan,
  line: number,
  change: Pick<ChangeNote, 'label' | 'before' | 'after'>,
  subject = plan.target.id,
): void {
  if (plan.stored) plan.notes.push({ line, entityId: plan.item.Id, subject, effect: 'updated', ...change });
}
