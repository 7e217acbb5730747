import { makePolicy } from '../../../protocol/policies.ts';
import type { Policy, ViewProperty } from '../../../protocol/types.ts';
import type { Context } from '../context.ts';
import type { Problem } from '../refusal.ts';
import type { TermValues } from '../terms.ts';

export interface FieldOptions {
  /** The term that names it; `properties.<name>` by default. */
  label?: string;
  /** The term of a line shown under its input. */
  help?: string;
  required?: boolean;
  readOnly?: boolean;
  hidden?: boolean;
  /** Set when the entity is created, and read-only from then on. */
  fixed?: boolean;
  uiType?: string;
  policies?: Policy[];
}

/** One kind of value: how it is shown, sent and checked. Its name is its key in a `Fields` record. */
export interface Field<Value> extends FieldOptions {
  originalType: string;
  translatable?: boolean;
  empty: Value;
  encode(value: Value): string;
  /** Reads submitted text that is not blank. Throws `InvalidValue`. */
  decode(text: string, submitted: (sibling: string) => string): Value;
  /** The words by which a search finds the value. */
  searchText?(value: Value): string[];
  /**
   * Checks a changed value against the store. Throws `InvalidValue`. With `before`, the stored value, a list checks
   * only its new entries. Every action's form is verified; other writers call `verifyValues`.
   */
  verify?(ctx: Context, value: Value, before?: Value): Promise<void>;
  /**
   * Policies that depend on who asks. Showing a value never needs the store here: the engine adds the names of
   * referenced entities to every view that it sends (`nameReferences`), so `cell` and `toProperty` are enough.
   */
  describe?(ctx: Context, use: FieldOptions): Policy[];
  /** What a list's entries are, and what a group's members are. */
  entry?: Field<unknown>;
  members?: Fields;
}

export type Fields = Record<string, Field<unknown>>;
export type Values<F extends Fields> = { [Name in keyof F]: F[Name]['empty'] };

/** What is wrong with a value. The term can also name the field, as `{{label}}`. */
export class InvalidValue extends Error {
  /** The way to the entry or member at fault, from the outside in. A member has the term of its label. */
  readonly path: { position: number; label?: string }[] = [];

  constructor(
    readonly key: string,
    readonly values: TermValues = {},
  ) {
    super(key);
  }

  /** The problem, with the field's label and the place inside it. */
  about({ t }: Context, fieldLabel: string): Problem {
    const label = this.path.reduce(
      (outer, step) =>
        step.label
          ? t('fieldKinds.InMember', { outer, member: t(step.label) })
          : t('fieldKinds.InEntry', { outer, number: step.position + 1 }),
      fieldLabel,
    );
    const path = this.path.length > 0 ? this.path.map(({ position }) => position) : undefined;
    return { key: this.key, values: { label, ...this.values }, ...(path && { path }) };
  }
}

export function labelTerm(name: string, field: FieldOptions): string {
  return field.label ?? `properties.${name}`;
}

export function toProperty<Value>(ctx: Context, name: string, field: Field<Value>, value?: Value): ViewProperty {
  const policies = [...(field.policies ?? []), ...(field.describe?.(ctx, field) ?? [])];
  if (field.translatable) policies.push(makePolicy('LocalizableViewPropertyPolicy', {}));
  if (field.help) policies.push(makePolicy('HelpPolicy', { Text: ctx.t(field.help) }));
  return {
    Name: name,
    DisplayName: field.hidden ? name : ctx.t(labelTerm(name, field)),
    Value: field.encode(value ?? field.empty),
    OriginalType: field.originalType,
    UiType: field.uiType ?? '',
    IsHidden: field.hidden ?? false,
    IsReadOnly: field.readOnly ?? false,
    IsRequired: field.required ?? false,
    Policies: policies,
  };
}

export function toProperties(ctx: Context, fields: Fields, values: Record<string, unknown> = {}): ViewProperty[] {
  return Object.entries(fields).map(([name, field]) => toProperty(ctx, name, field, values[name]));
}

export function mapFields<F extends Fields>(fields: F, options: (field: Field<unknown>) => FieldOptions): F {
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, { ...field, ...options(field) }]),
  ) as F;
}

export function asReadOnly<F extends Fields>(fields: F): F {
  return mapFields(fields, () => ({ readOnly: true, help: undefined }));
}
