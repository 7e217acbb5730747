import { definePanel, type FactSource, mapFields, plain, textCell, toProperties } from '../../../core/index.ts';
import { PROMOTION, rulesIn } from '../model.ts';
import { rulesOf } from '../rules/registry.ts';
import { partRow, proseCell } from '../views.ts';
import { clauseOf } from '../wording/sentence.ts';
import { Speaker } from '../wording/speaker.ts';
import { wording } from '../wording/wording.ts';
import { EDIT_DEAL, isDeal } from './deal-actions.ts';
import { parameterFields } from './rule-forms.ts';
import { RULE_KINDS } from './rule-kinds.ts';
import { isDraft } from './status.ts';

export const rulePanels = RULE_KINDS.map((kind) =>
  definePanel({
    name: kind.list,
    pages: [PROMOTION],
    rank: kind.rank,
    async content(ctx, { entity }) {
      const { noun, list, property } = kind;
      const [known, speaker] = [kind.known(await rulesOf(ctx)), new Speaker(ctx)];
      const rows = rulesIn(entity, list).map(async (stored, index) => {
        const { Id, Name, ConditionOperator, Values } = stored;
        const rule = known.get(Name);
        const lead = ConditionOperator ? (index === 0 ? 'If' : ConditionOperator) : 'Gives';
        const text = await speaker.say(wording(`rows.${lead}`, { clause: clauseOf(known, stored) }));
        // People read the sentence, and scripts the hidden values.
        const fields = mapFields(rule ? parameterFields(ctx, rule) : {}, () => ({ hidden: true, help: undefined }));
        const properties = [
          { ...proseCell(ctx, property, text), Name: 'Sentence' },
          textCell(ctx, property, Name, { hidden: true }),
          ...(ConditionOperator ? [textCell(ctx, 'ConditionOperator', ConditionOperator, { hidden: true })] : []),
          ...toProperties(ctx, fields, Values),
        ];
        return partRow(
          `${noun}Details`,
          entity,
          Id,
          properties,
          isDraft(entity) ? [isDeal(Name) ? `Edit${noun}` : EDIT_DEAL] : [`Edit${noun}`, EDIT_DEAL, `Delete${noun}`],
        );
      });
      return { UiHint: 'Table', ChildViews: await Promise.all(rows) };
    },
  }),
);

/** So that the history names the list that an edit changed. */
export const listFacts: FactSource = {
  pages: [PROMOTION],
  facts: (_, { entity }) =>
    ['Qualifications', 'Benefits', 'Items', 'FreeGifts'].map((key) => ({
      key,
      label: `views.${key}`,
      field: plain(),
      value: JSON.stringify(entity[key] ?? []),
    })),
};
