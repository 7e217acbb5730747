import {
  type Action,
  type Answers,
  type Context,
  type Decimal,
  decimal,
  defineAction,
  defineStep,
  digitCount,
  type Fields,
  type Form,
  InvalidValue,
  notice,
  type Problem,
  Refusal,
  refuseValue,
  type Step,
  type Subject,
  text,
  textOf,
} from '../../core/index.ts';
import { BOUND_DIGITS, type FieldDefinition, misfitOf, takesOptions, takesRange } from './definition.ts';
import { recapOf } from './describe.ts';
import { singleField } from './field-kinds.ts';
import { labelFor } from './forms.ts';
import { LIMITS } from './model.ts';
import {
  fieldChoice,
  needsField,
  onOwnSection,
  ownDefinition,
  ownField,
  ownFields,
  replaceField,
} from './structure.ts';

// In the shell the field is picked first, so that the form shows its constraint. A stock client sends one form.

interface Picked {
  ConstrainedProperty?: string;
}

type Fits = (field: FieldDefinition) => boolean;

const takesChoices: Fits = (field) => takesOptions(field) && !field.Translatable;

const selectField = (name: string, fits: Fits, needs: string): Step & { answers?: Picked } =>
  defineStep({
    name,
    form(ctx, subject) {
      const fields = ownFields(ctx, subject).filter(fits);
      return {
        fields: { ConstrainedProperty: fieldChoice(ctx, fields) },
        policies: fields.length > 0 ? [] : [notice(ctx.t(needs))],
        recap: recapOf(ctx, subject, ownDefinition(subject)),
      };
    },
  });

function formFor(ctx: Context, subject: Subject, picked: Picked, make: (field?: FieldDefinition) => Form): Form {
  const field = picked.ConstrainedProperty ? ownField(ctx, subject, picked.ConstrainedProperty) : undefined;
  const form = make(field);
  if (field) return { ...form, recap: recapOf(ctx, subject, field) };
  return { ...form, fields: { Property: fieldChoice(ctx, ownFields(ctx, subject)), ...form.fields } };
}

export const addRange = (pages: string[]): Action =>
  defineAction<Fields, Fields, Picked>({
    ...onOwnSection('AddMinMaxPropertyConstraint', pages),
    ...{ after: selectField('SelectPropertyForRange', takesRange, 'composer.NeedsNumber'), alsoAlone: true },
    unavailable: needsField,
    form: (ctx, subject, { earlier }) =>
      formFor(ctx, subject, earlier, (field) => ({
        fields: {
          Minimum: decimal(labelFor('Minimum')),
          Maximum: decimal({ ...labelFor('Maximum'), help: 'composer.help.Range' }),
        },
        values: { Minimum: field?.Minimum, Maximum: field?.Maximum },
      })),
    run(ctx, subject, { values, earlier }) {
      const before = ownField(ctx, subject, earlier.ConstrainedProperty ?? textOf(values, 'Property'));
      if (!takesRange(before)) throw refuseValue('Property', 'composer.NeedsNumber');
      const [Minimum, Maximum] = ['Minimum', 'Maximum'].map((name) => {
        const bound = values[name] as Decimal | undefined;
        if (bound === undefined || digitCount(bound) <= BOUND_DIGITS) return bound;
        throw refuseValue(name, 'values.TooManyDigits', { label: ctx.t(labelFor(name).label), max: BOUND_DIGITS });
      });
      const field = { ...before, Minimum, Maximum };
      if (misfitOf(field)) throw refuseValue('Maximum', 'composer.RangeOutOfOrder');
      const option = unfitOption(field);
      if (option !== undefined) throw refuseValue('Maximum', 'composer.OptionOutOfRange', { option });
      replaceField(subject, field);
    },
  });

/** An option's value as the field stores it. Throws `InvalidValue`. */
function storedOption(definition: FieldDefinition, value: string): string {
  const field = singleField({ ...definition, Options: undefined });
  return field.encode(field.decode(value, () => ''));
}

/** The first option that the field itself would refuse. */
export function unfitOption(field: FieldDefinition): string | undefined {
  return field.Options?.find(({ Value }) => {
    try {
      return storedOption(field, Value) !== Value;
    } catch (error) {
      if (error instanceof InvalidValue) return true;
      throw error;
    }
  })?.Value;
}

function readOptions(ctx: Context, field: FieldDefinition, rows: Answers[]): NonNullable<FieldDefinition['Options']> {
  const [options, problems] = [new Map<string, { Value: string; DisplayName: string }>(), [] as Problem[]];
  for (const [rowIndex, { values }] of rows.entries()) {
    const [sent, label] = [textOf(values, 'OptionValue'), textOf(values, 'OptionName')];
    try {
      if (!sent && label) throw new InvalidValue('values.Required');
      if (!sent) continue;
      const Value = storedOption(field, sent);
      if (options.has(Value.toLowerCase())) throw new InvalidValue('messages.EntityExists', { id: Value });
      options.set(Value.toLowerCase(), { Value, DisplayName: label || Value });
    } catch (error) {
      if (!(error instanceof InvalidValue)) throw error;
      problems.push({ ...error.about(ctx, ctx.t('composer.fields.OptionValue')), property: 'OptionValue', rowIndex });
    }
  }
  if (options.size > LIMITS.options) problems.push({ key: 'composer.TooManyOptions', values: { max: LIMITS.options } });
  if (problems.length > 0) throw new Refusal('invalid', problems);
  return [...options.values()];
}

const optionFields = {
  OptionValue: text({ maxLength: LIMITS.label, ...labelFor('OptionValue') }),
  OptionName: text({ maxLength: LIMITS.label, label: 'properties.DisplayName' }),
};

export const addOptions = (pages: string[]): Action =>
  defineAction<Fields, Fields, Picked>({
    ...onOwnSection('AddSelectionOptionPropertyConstraint', pages),
    ...{ after: selectField('SelectPropertyForOptions', takesChoices, 'composer.NeedsOptionField'), alsoAlone: true },
    unavailable: needsField,
    form: (ctx, subject, { earlier }) =>
      formFor(ctx, subject, earlier, (field) => {
        const values = field?.Options?.map(({ Value, DisplayName }) => ({
          OptionValue: Value,
          OptionName: DisplayName,
        }));
        return { fields: {}, rows: { name: 'Cell', fields: optionFields, values: values ?? [{}], canAdd: true } };
      }),
    run(ctx, subject, { values, rows, earlier }) {
      const field = ownField(ctx, subject, earlier.ConstrainedProperty ?? textOf(values, 'Property'));
      if (!takesChoices(field)) throw refuseValue('Property', 'composer.NeedsOptionField');
      const options = readOptions(ctx, field, rows);
      replaceField(subject, { ...field, Options: options.length > 0 ? options : undefined });
    },
  });
