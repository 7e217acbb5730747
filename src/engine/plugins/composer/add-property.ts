import {
  type Action,
  type Answers,
  boolean,
  type Choice,
  choice,
  type Context,
  defineAction,
  defineStep,
  type Fields,
  type Form,
  makePolicy,
  Refusal,
  refuseValue,
  type Subject,
  textOf,
} from '../../core/index.ts';
import {
  ENTRY_TYPES,
  FIELD_TYPES,
  type FieldDefinition,
  holds,
  misfitOf,
  takesTranslations,
  TARGETS,
  type Typed,
  VALUE_TYPES,
} from './definition.ts';
import { recapOf, typeTerm } from './describe.ts';
import { fieldNameProblem, labelField, labelFor, nameField } from './forms.ts';
import { LIMITS } from './model.ts';
import { linkedDefinition } from './sections.ts';
import { onOwnSection, ownDefinition, replaceSection } from './structure.ts';

interface Kind {
  Kind?: string;
  EntryKind?: string;
}

const typeChoices = (ctx: Context, types: readonly string[]): Choice[] =>
  types.map((Name) => ({ Name, DisplayName: ctx.t(typeTerm(Name)) }));

const selectType = defineStep({
  name: 'SelectPropertyType',
  form(ctx, subject) {
    const entry = choice(typeChoices(ctx, ENTRY_TYPES), labelFor('Entry'));
    const forLists = makePolicy('ShownWhenPolicy', { Property: 'Kind', Value: 'List' });
    return {
      fields: {
        Kind: choice(typeChoices(ctx, FIELD_TYPES), {
          required: true,
          ...labelFor('Type'),
          help: 'composer.help.Type',
        }),
        EntryKind: { ...entry, policies: [...(entry.policies ?? []), forLists] },
      },
      values: { Kind: 'System.String', EntryKind: 'System.String' },
      recap: recapOf(ctx, subject, ownDefinition(subject)),
    };
  },
});

/** The choices have made sure of the names. */
const typed = (type = '', entry = ''): Typed =>
  ({ Type: type, Entry: (type === 'List' && entry) || undefined }) as Typed;

/** What can be changed at any time. Without a type, all of it. */
export function switchFields(type?: Typed): Fields {
  return {
    ...(type?.Type !== 'System.Boolean' && { Required: boolean(labelFor('Required')) }),
    ...((!type || takesTranslations(type)) && { Translatable: boolean(labelFor('Translatable')) }),
    Searchable: boolean({ initially: true, ...labelFor('Searchable') }),
    InStorefront: boolean(labelFor('InStorefront')),
  };
}

/** Only what differs from the default is stored. */
export function readSwitches(values: Record<string, unknown>): Partial<FieldDefinition> {
  const on = (name: string): true | undefined => values[name] === true || undefined;
  return {
    ...{ Required: on('Required'), Translatable: on('Translatable'), InStorefront: on('InStorefront') },
    Searchable: values.Searchable === false ? false : undefined,
  };
}

function memberRows(ctx: Context): Form['rows'] {
  const fields = {
    MemberName: { ...nameField('composer.fields.Member'), help: undefined },
    MemberLabel: { ...labelField(), help: undefined },
    MemberType: choice(typeChoices(ctx, VALUE_TYPES), { required: true, ...labelFor('Type') }),
    MemberRequired: boolean(labelFor('Required')),
  };
  const blank = { MemberType: 'System.String' };
  return { name: 'Member', fields, values: [blank, blank], canAdd: true };
}

/** Sent alone, as a stock client does, it is one form that has the type too. */
function detailsForm(ctx: Context, subject: Subject, { Kind, EntryKind }: Kind): Form {
  const type = Kind ? typed(Kind, EntryKind) : undefined;
  const isGroup = type?.Entry === 'Group';
  const mayHold = (kind: 'Money' | 'Reference'): boolean => !type || isGroup || holds(type, kind);
  const help = isGroup ? 'composer.help.ForMembers' : undefined;
  const currencies = ctx.shop.currencies.map((Name) => ({ Name, DisplayName: Name }));
  const targets = TARGETS.map((Name) => ({ Name, DisplayName: ctx.t(`types.${Name}`) }));
  const single = type && ctx.t(typeTerm(type.Entry ?? type.Type));
  const kind = type?.Entry && single ? ctx.t('composer.ListOf', { entry: single }) : single;
  return {
    fields: {
      ...{ Name: nameField(), DisplayName: labelField() },
      ...(!type && {
        PropertyType: choice(typeChoices(ctx, FIELD_TYPES), { required: true, ...labelFor('Type') }),
        EntryType: choice(typeChoices(ctx, VALUE_TYPES), labelFor('Entry')),
      }),
      ...(mayHold('Money') && { Currency: choice(currencies, { required: true, ...labelFor('Currency'), help }) }),
      ...(mayHold('Reference') && { Target: choice(targets, { required: true, ...labelFor('Target'), help }) }),
      ...switchFields(type),
    },
    values: { Currency: ctx.shop.currencies[0], Target: TARGETS[0] },
    rows: isGroup ? memberRows(ctx) : undefined,
    recap: [recapOf(ctx, subject, ownDefinition(subject)), kind].filter(Boolean).join(' · '),
  };
}

function readMembers(rows: Answers[]): FieldDefinition['Members'] {
  if (rows.length === 0 || rows.length > LIMITS.members)
    throw refuseValue('Name', 'composer.MemberCount', { max: LIMITS.members });
  const members = rows.map(({ values }) => ({
    Name: textOf(values, 'MemberName'),
    DisplayName: textOf(values, 'MemberLabel') || textOf(values, 'MemberName'),
    Type: values.MemberType as (typeof VALUE_TYPES)[number],
    Required: values.MemberRequired === true || undefined,
  }));
  for (const [rowIndex, { Name: id }] of members.entries()) {
    const key = fieldNameProblem(id, members.slice(0, rowIndex));
    if (key) throw new Refusal('invalid', [{ key, values: { id }, property: 'MemberName', rowIndex }]);
  }
  return members;
}

export const addProperty = (pages: string[]): Action =>
  defineAction<Fields, Fields, Kind>({
    ...onOwnSection('AddProperty', pages),
    ...{ icon: 'add', after: selectType, alsoAlone: true },
    form: (ctx, subject, { earlier }) => detailsForm(ctx, subject, earlier),
    run(ctx, subject, { values, rows, earlier }) {
      const [section, Name] = [ownDefinition(subject), textOf(values, 'Name')];
      const linked = linkedDefinition(ctx, subject, section.Name)?.Fields ?? [];
      const problem = fieldNameProblem(Name, [...section.Fields, ...linked]);
      if (problem) throw refuseValue('Name', problem, { id: Name });
      const type = typed(
        earlier.Kind ?? textOf(values, 'PropertyType'),
        earlier.EntryKind ?? textOf(values, 'EntryType'),
      );
      if (type.Entry === 'Group') type.Members = readMembers(rows);
      const field: FieldDefinition = {
        ...{ Name, DisplayName: textOf(values, 'DisplayName') || Name, ...type, ...readSwitches(values) },
        Currency: holds(type, 'Money') ? textOf(values, 'Currency') : undefined,
        Target: holds(type, 'Reference') ? textOf(values, 'Target') : undefined,
      };
      const misfit = misfitOf(field);
      if (misfit === 'Translatable') throw refuseValue(misfit, 'composer.NotTranslatable');
      if (misfit) throw refuseValue('EntryType', 'values.Required', { label: ctx.t('composer.fields.Entry') });
      replaceSection(subject, { ...section, Fields: [...section.Fields, field] });
    },
  });
