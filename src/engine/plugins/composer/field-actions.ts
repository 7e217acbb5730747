import {
  type Action,
  defineAction,
  defineStep,
  type Fields,
  type Form,
  integer,
  refuseValue,
} from '../../core/index.ts';
import { readSwitches, switchFields } from './add-property.ts';
import { misfitOf } from './definition.ts';
import { recapOf, typeText } from './describe.ts';
import { labelFor, labelsForm, readLabels } from './forms.ts';
import { SECTION_PANEL } from './model.ts';
import {
  dropOwnValues,
  fieldChoice,
  needsField,
  onOwnSection,
  ownDefinition,
  ownField,
  ownFields,
  removalWarning,
  replaceSection,
} from './structure.ts';

const selectField = defineStep({
  name: 'SelectPropertyToEdit',
  form: (ctx, subject) => ({
    fields: { Property: fieldChoice(ctx, ownFields(ctx, subject)) },
    recap: recapOf(ctx, subject, ownDefinition(subject)),
  }),
});

/** All but the name and the type, which stored values depend on. */
export const editProperty = (pages: string[]): Action =>
  defineAction<Fields, Fields, { Property: string }>({
    ...onOwnSection('EditProperty', pages),
    ...{ icon: 'edit', after: selectField, unavailable: needsField },
    form(ctx, subject, { earlier }) {
      const [names, field] = [
        ownDefinition(subject).Fields.map(({ Name }) => Name),
        ownField(ctx, subject, earlier.Property),
      ];
      const labels = labelsForm(ctx, field);
      const Position = integer({ required: true, min: 1, max: names.length, ...labelFor('Position') });
      return {
        fields: { ...labels.fields, Position, ...switchFields(field) },
        values: { ...field, ...labels.values, Position: names.indexOf(field.Name) + 1 },
        recap: `${recapOf(ctx, subject, field)} · ${typeText(ctx, field)}`,
      };
    },
    run(ctx, subject, { values, earlier }) {
      const [section, before] = [ownDefinition(subject), ownField(ctx, subject, earlier.Property)];
      const field = { ...before, ...readLabels(ctx, before, values), ...readSwitches(values) };
      if (misfitOf(field)) throw refuseValue('Translatable', 'composer.NotTranslatable');
      const others = section.Fields.filter(({ Name }) => Name !== field.Name);
      replaceSection(subject, { ...section, Fields: others.toSpliced(Number(values.Position) - 1, 0, field) });
    },
  });

/** A field that holds values is removed only after a second form, which says so. */
export const removeProperty = (pages: string[]): Action =>
  defineAction<Fields, Fields>({
    ...onOwnSection('RemoveProperty', pages),
    ...{ icon: 'delete', offers: [{ panel: SECTION_PANEL, emphasis: 'danger' }] },
    unavailable: needsField,
    async form(ctx, subject, { carried }): Promise<Form> {
      const section = ownDefinition(subject);
      if (carried === undefined)
        return {
          fields: { Property: fieldChoice(ctx, ownFields(ctx, subject)) },
          recap: recapOf(ctx, subject, section),
        };
      const field = ownField(ctx, subject, carried);
      const policies = await removalWarning(ctx, subject, [field]);
      return { fields: {}, policies, terms: 'RemoveHeldProperty', recap: recapOf(ctx, subject, section, field) };
    },
    async run(ctx, subject, { values, carried }) {
      const [section, field] = [ownDefinition(subject), ownField(ctx, subject, carried ?? String(values.Property))];
      if (carried === undefined && (await removalWarning(ctx, subject, [field])).length > 0)
        return { carry: field.Name };
      dropOwnValues(subject, [field]);
      replaceSection(subject, { ...section, Fields: section.Fields.filter(({ Name }) => Name !== field.Name) });
      return undefined;
    },
  });
