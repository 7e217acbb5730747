import {
  type Action,
  type Context,
  defineAction,
  defineStep,
  type Form,
  type Step,
  type Subject,
} from '../../../core/index.ts';
import { rulesIn } from '../model.ts';
import { buyXGetY } from '../rules/buy-x-get-y/benefit.ts';
import { detailForm, outlineForm } from '../rules/buy-x-get-y/forms.ts';
import { parameterForm } from './rule-forms.ts';
import { obstacle } from './status.ts';

export const OUTLINE_STEP = 'OutlineBuyXGetY';
export const EDIT_DEAL = 'EditBuyXGetY';

export const isDeal = (ruleName: unknown): boolean => ruleName === buyXGetY.name;

const storedIn = ({ entity, itemId }: Subject): Record<string, unknown> | undefined =>
  rulesIn(entity, 'Benefits').find(({ Id, Name }) => Id === itemId && isDeal(Name))?.Values;

/** The same action, asking for an outline first. It stores the answers of both steps. */
function inSteps(plain: Action, name: string, first: Pick<Step, 'name' | 'after'>): Action {
  const whole = (ctx: Context, subject: Subject): Form => parameterForm(ctx, buyXGetY, storedIn(subject));
  return defineAction({
    ...{ ...plain, name, terms: plain.name },
    after: defineStep({ ...first, form: (ctx, subject) => outlineForm(whole(ctx, subject)) }),
    form: (ctx, subject, { earlier }) => detailForm(ctx, whole(ctx, subject), earlier),
    run: (ctx, subject, answers) =>
      plain.run(ctx, subject, { ...answers, values: { ...answers.earlier, ...answers.values } }),
  });
}

/** Buy X, get Y has too many parameters for one form. */
export function dealActions(add: Action, edit: Action): Action[] {
  return [
    { ...inSteps(add, 'AddBuyXGetY', { name: OUTLINE_STEP, after: add.after }), offers: [] },
    {
      ...inSteps(edit, EDIT_DEAL, { name: 'ReviseBuyXGetY' }),
      unavailable: async (ctx, subject) =>
        (await edit.unavailable?.(ctx, subject)) ?? (storedIn(subject) ? undefined : obstacle('NotADeal')),
    },
  ];
}
