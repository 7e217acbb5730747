import type { ChoiceDetail } from '../../../protocol/extensions.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import type { Policy } from '../../../protocol/types.ts';
import { decodeBoolean, ORIGINAL_TYPES } from '../../../protocol/values.ts';
import { sameName } from '../../../protocol/views.ts';
import { type Field, type FieldOptions, InvalidValue } from './field.ts';
import { plain } from './text-fields.ts';

export function boolean({
  initially = false,
  ...options
}: FieldOptions & { initially?: boolean } = {}): Field<boolean> {
  return {
    ...options,
    originalType: ORIGINAL_TYPES.boolean,
    empty: initially,
    encode: String,
    decode(submitted) {
      const value = decodeBoolean(submitted);
      if (value === undefined) throw new InvalidValue('values.NotABoolean');
      return value;
    },
  };
}

export interface Choice extends ChoiceDetail {
  DisplayName: string;
}

/** One of a list. Choices with descriptions are shown side by side instead of in a drop-down. */
export function choice(choices: Choice[], options: FieldOptions = {}): Field<string> {
  // A stock client would let the user pick a closed choice, so those are only among the details.
  const open = choices.filter((entry) => !entry.DisabledReason);
  const List = open.map(({ Name, DisplayName }) => ({ Name, DisplayName, IsDefault: false }));
  const policies = [makePolicy('AvailableSelectionsPolicy', { List, AllowMultiSelect: false })];
  if (choices.some((entry) => entry.Description))
    policies.push(makePolicy('ChoiceDetailsPolicy', { Choices: choices }));
  return {
    ...plain({ uiType: 'SelectList', ...options, policies }),
    searchText: (value) => choices.filter(({ Name }) => Name === value).map(({ DisplayName }) => DisplayName),
    decode(submitted) {
      const chosen = choices.find((entry) => sameName(entry.Name, submitted.trim()));
      if (!chosen) throw new InvalidValue('values.NotAChoice', { value: submitted.slice(0, 80) });
      if (chosen.DisabledReason) throw new InvalidValue('values.ClosedChoice', { reason: chosen.DisabledReason });
      return chosen.Name;
    },
  };
}

/** One of some words, each shown as it is written. */
export function oneOf(names: readonly string[], options: FieldOptions = {}): Field<string> {
  return choice(
    names.map((Name) => ({ Name, DisplayName: Name })),
    options,
  );
}

export interface ReferenceOptions extends FieldOptions {
  scope: string;
  /** Narrows the scope's hits to one type. */
  entityType?: string;
  /** Offers variants too, as `<entity id>|<variant id>`. */
  variants?: boolean;
}

/** The id of an entity, picked by searching. The action that receives it checks that it exists. */
export function reference({ scope, entityType, variants, ...options }: ReferenceOptions): Field<string> {
  const policies: Policy[] = [
    makePolicy('SearchScopePolicy', { Name: scope }),
    makePolicy('AutocompletePolicy', { AllowFreeText: false }),
  ];
  const names = [entityType, variants && 'SearchVariants'].filter((name) => typeof name === 'string');
  if (entityType) policies.push({ PolicyId: 'EntityType', Models: names.map((Name) => ({ Name })) });
  return { ...plain({ uiType: 'Autocomplete', ...options, policies }), searchText: undefined };
}
