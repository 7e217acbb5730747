import type { FieldStorage, Holder } from '../../store/documents.ts';
import type { Roles } from '../access.ts';
import type { Answers } from '../actions/action.ts';
import type { Context } from '../context.ts';
import { ensureComponent, ensureEntityPolicy, findComponent, findEntityPolicy } from '../entities/components.ts';
import { localizedText, setTextIn, textIn } from '../entities/translations.ts';
import type { Field, Fields, Values } from '../fields/field.ts';
import { verifyValues } from '../fields/verify.ts';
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
  /** The names under which values are stored, where those are not the fields'. Such a value is removed when emptied. */
  storedAs?: Record<string, string>;
  /** The fields whose values search finds; all by default. */
  searchable?: boolean | readonly string[];
  /** The fields that the storefront API gives out; none by default. */
  storefront?: readonly string[];
  /** Its plugin draws the panel and declares the edit action itself. */
  hasOwnScreens?: boolean;
  /** False leaves it off this entity or part. Values that it holds there are kept. */
  appliesTo?(ctx: Context, subject: Subject): boolean;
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

export const storedName = (section: Section, name: string): string => section.storedAs?.[name] ?? name;

/** The section's values, with texts in the content language. */
export function readSection<F extends Fields>(ctx: Context, section: Section<F>, holder: Holder): Values<F> {
  const storage = findStorage(section, holder);
  const values = Object.entries(section.fields).map(([name, field]) => {
    const key = storedName(section, name);
    return [name, field.translatable ? localizedText(ctx, storage, key) : (storage?.[key] ?? field.empty)];
  });
  return Object.fromEntries(values) as Values<F>;
}

/** The section's values as stored, for code without a context, such as a promotion rule. */
export function storedValues<F extends Fields>(section: Section<F>, holder: Holder | undefined): Values<F> {
  const storage = holder && findStorage(section, holder);
  const values = Object.entries(section.fields).map(([name, field]) => [
    name,
    storage?.[storedName(section, name)] ?? field.empty,
  ]);
  return Object.fromEntries(values) as Values<F>;
}

/** A translatable field in exactly one language; '' when it only falls back. */
export function readTranslation(
  ctx: Context,
  section: Section,
  holder: Holder,
  name: string,
  language: string,
): string {
  return textIn(ctx, findStorage(section, holder), storedName(section, name), language);
}

/** Writes the changed values. A translatable text is written in the content language. */
export function writeSection(ctx: Context, section: Section, holder: Holder, { values, changed }: Answers): void {
  for (const name of changed) {
    const [storage, key, field] = [ensureStorage(section, holder), storedName(section, name), section.fields[name]];
    if (field?.translatable) setTextIn(ctx, storage, key, ctx.language, String(values[name]));
    else storage[key] = values[name];
    if (field && key !== name && isEmpty(field, storage[key])) Reflect.deleteProperty(storage, key);
  }
}

export const isEmpty = (field: Field<unknown>, value: unknown): boolean =>
  field.encode(value ?? field.empty) === field.encode(field.empty);

/** What dialogs, sheets and imports all do with a section's answers: check, write, and give any warnings. */
export async function applySection(
  ctx: Context,
  section: Section,
  subject: Subject,
  answers: Answers,
): Promise<string[]> {
  await verifyValues(ctx, section.fields, answers, readSection(ctx, section, subject.holder));
  await section.check?.(ctx, answers.values, subject);
  writeSection(ctx, section, subject.holder, answers);
  return (await section.doubts?.(ctx, answers, subject)) ?? [];
}
