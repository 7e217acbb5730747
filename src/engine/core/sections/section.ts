import type { FieldStorage, Holder } from '../../store/documents.ts';
import type { Roles } from '../access.ts';
import type { Answers } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { ensureComponent, ensureEntityPolicy, findComponent, findEntityPolicy } from '../entities/components.ts';
import { localizedText, setTextIn } from '../entities/translations.ts';
import type { Fields, Values } from '../fields/field.ts';
import type { Awaitable } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import type { Phrase } from '../terms.ts';

/** A group of fields, declared once. It yields a panel, an edit form, checks, translation and a diff. */
export interface Section<F extends Fields = Fields> {
  /** The panel's view name. */
  name: string;
  /** Entity types and part views. */
  pages: readonly string[];
  rank: number;
  /** The component or policy that holds the values. Without one, the entity or part holds them itself. */
  component?: string;
  policy?: string;
  /** Who may edit. */
  roles: Roles;
  /** The edit action's name, and its view's where that is not the section's. */
  action: string;
  actionView?: string;
  fields: F;
  /** Why it cannot be edited or translated now. */
  unavailable?(ctx: Context, subject: Subject): Phrase | undefined;
  /** A rule that spans fields. Throws `refuseValue`. */
  check?(ctx: Context, values: Values<F>, subject: Subject): Awaitable<void>;
  /** What looks wrong with the changed values, but is saved all the same. */
  doubts?(ctx: Context, answers: Answers<F>, subject: Subject): Awaitable<string[]>;
}

type Defaulted = 'rank' | 'roles' | 'action';
export type SectionOptions<F extends Fields> = Omit<Section<F>, Defaulted> & Partial<Pick<Section<F>, Defaulted>>;

/** By default it follows an item's details, and merchandisers edit it with the action `Edit<name>`. */
export function defineSection<F extends Fields>(section: SectionOptions<F>): Section<F> {
  const { rank = 150, roles = ['Merchandiser'], action = `Edit${section.name}` } = section;
  return { ...section, rank, roles, action };
}

/** A section whose values are kept apart from all others, in the component `<name>Component`. */
export function defineComponent<F extends Fields>(section: SectionOptions<F>): Section<F> {
  return defineSection({ component: `${section.name}Component`, ...section });
}

export function findStorage(section: Section, holder: Holder): FieldStorage | undefined {
  if (section.policy) return findEntityPolicy(holder, section.policy);
  return section.component ? findComponent(holder, section.component) : holder;
}

export function ensureStorage(section: Section, holder: Holder): FieldStorage {
  if (section.policy) return ensureEntityPolicy(holder, section.policy);
  return section.component ? ensureComponent(holder, section.component) : holder;
}

/** The section's values, with texts in the content language. */
export function readSection<F extends Fields>(ctx: Context, section: Section<F>, holder: Holder): Values<F> {
  const storage = findStorage(section, holder);
  const values = Object.entries(section.fields).map(([name, field]) => [
    name,
    field.translatable ? localizedText(ctx, storage, name) : (storage?.[name] ?? field.empty),
  ]);
  return Object.fromEntries(values) as Values<F>;
}

/** The section's values as stored, for code without a context, such as a promotion rule. */
export function storedValues<F extends Fields>(section: Section<F>, holder: Holder | undefined): Values<F> {
  const storage = holder && findStorage(section, holder);
  const values = Object.entries(section.fields).map(([name, field]) => [name, storage?.[name] ?? field.empty]);
  return Object.fromEntries(values) as Values<F>;
}

/** Writes the changed values. A translatable text is written in the content language. */
export function writeSection(ctx: Context, section: Section, holder: Holder, { values, changed }: Answers): void {
  for (const name of changed) {
    const storage = ensureStorage(section, holder);
    const value = values[name];
    if (section.fields[name]?.translatable) setTextIn(ctx, storage, name, ctx.language, String(value));
    else storage[name] = value;
  }
}
