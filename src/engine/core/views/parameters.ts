import type { EntityView } from '../../../protocol/types.ts';
import { BUSINESS_USER } from '../access.ts';
import type { Form, Query } from '../actions/action.ts';
import { readAnswers } from '../actions/answers.ts';
import type { Context } from '../context.ts';
import { type Fields, toProperties, type Values } from '../fields/field.ts';
import type { Awaitable, BlockChange } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import { definePanel, type PanelOptions, panelView, subjectOfPanel } from './panel.ts';

export interface ParameterPanel<F extends Fields> extends PanelOptions {
  /** The name of the action that shows it for other values. */
  action: string;
  /** Its inputs, with their first values; undefined leaves the panel off this page. */
  parameters(ctx: Context, subject: Subject): Awaitable<Pick<Form<F>, 'fields' | 'values'> | undefined>;
  /** The views under the inputs. A `PanelPolicy` with `HidesTitle` saves one a heading of its own. */
  results(ctx: Context, subject: Subject, values: Values<F>): Awaitable<EntityView[]>;
}

/** A panel with inputs that change only what it shows: a date, a filter. The shell keeps their values in the URL. */
export function defineParameterPanel<F extends Fields>(panel: ParameterPanel<F>): { panel: BlockChange; query: Query } {
  async function content(
    ctx: Context,
    subject: Subject,
    submitted?: Parameters<Query['run']>[1],
  ): Promise<Partial<EntityView> | undefined> {
    const form = await panel.parameters(ctx, subject);
    if (!form) return undefined;
    const first = Object.fromEntries(
      Object.entries(form.fields).map(([name, field]) => [name, form.values?.[name] ?? field.empty]),
    );
    const values = (submitted ? readAnswers(ctx, form, submitted).values : first) as Values<F>;
    return {
      UiHint: 'Parameters',
      Action: panel.action,
      Properties: toProperties(ctx, form.fields, values),
      ChildViews: await panel.results(ctx, subject, values),
    };
  }
  const query: Query = {
    name: panel.action,
    isShared: true,
    roles: [BUSINESS_USER],
    async run(ctx, view) {
      const subject = await subjectOfPanel(ctx, panel, view);
      const shown = subject && (await content(ctx, subject, view));
      return shown && panelView(ctx, subject, panel, shown);
    },
  };
  return { panel: definePanel({ ...panel, content: (ctx, subject) => content(ctx, subject) }), query };
}
