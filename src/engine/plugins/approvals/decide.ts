import { setImmediate as nextTurn } from 'node:timers/promises';
import {
  choice,
  type Context,
  type EntityView,
  hasRole,
  inTransaction,
  makeView,
  multiLine,
  type Query,
  readAnswers,
  readOnlyEnvironment,
  Refusal,
  refuse,
  refuseValue,
  type Roles,
  submittedText,
  type SubmittedView,
  submitView,
  textCell,
} from '../../core/index.ts';
import type { Decision, Kind } from './kinds.ts';
import { waitingFor } from './rows.ts';

export const DECIDE = 'DecideApprovals';
const MAX_ROWS = 1000;

interface Verdict {
  decision: Decision;
  Comment: string;
}

/** Runs the row's own action, with all of its checks. Gives the save counter that it leaves. */
async function decideRow(
  ctx: Context,
  kinds: Kind[],
  row: SubmittedView,
  Version: string,
  { decision, Comment }: Verdict,
): Promise<string> {
  const { kind, subject } = await waitingFor(ctx, kinds, row);
  if (Version !== String(subject.entity.Version)) throw refuse('invalid', 'approvals.ChangedMeanwhile');
  const command = kind.command(subject, decision, (role) => hasRole(ctx.user, [role]));
  if (!command) throw refuse('failed', 'workflow.NoCommand');
  const Properties = Object.entries({ ...command.values, Version, Comment }).map(([Name, Value]) => ({ Name, Value }));
  await submitView(ctx, { ...row, Action: command.action, ItemId: subject.itemId, Properties, ChildViews: [] });
  return String((await ctx.store.entities.find(row.EntityId, row.EntityVersion))?.Version);
}

function readVerdict(ctx: Context, view: SubmittedView): Verdict {
  const decisions = ['approve', 'reject'].map((Name) => ({ Name, DisplayName: Name }));
  const fields = {
    Decision: choice(decisions, { required: true, label: 'properties.Command' }),
    Comment: multiLine({ maxLength: 2000 }),
  };
  const verdict = readAnswers(ctx, { fields }, view).values as { Decision: Decision; Comment: string };
  if (verdict.Decision === 'reject' && !verdict.Comment) throw refuseValue('Comment', 'approvals.NeedsReason');
  return { decision: verdict.Decision, Comment: verdict.Comment };
}

/** Declared as a query, since an action is one transaction and here each row needs its own. */
export function decideQuery(kinds: Kind[], roles: Roles): Query {
  return {
    name: DECIDE,
    roles,
    async run(ctx, view) {
      const obstacle = readOnlyEnvironment(ctx);
      if (obstacle) throw new Refusal('failed', [obstacle]);
      if (view.ChildViews.length > MAX_ROWS) throw refuse('invalid', 'messages.TooManyRows', { max: MAX_ROWS });
      const verdict = readVerdict(ctx, view);
      // Parts of one entity share its counter, and deciding one of them is no change to the others.
      const raised = new Map<string, string>();
      const results: EntityView[] = [];
      for (const row of view.ChildViews) {
        const shown = submittedText(row, 'Version');
        const key = `${row.EntityId}|${row.EntityVersion}|${shown}`;
        let problem = '';
        try {
          const version = raised.get(key) ?? shown;
          raised.set(key, await inTransaction(ctx, (inner) => decideRow(inner, kinds, row, version, verdict)));
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
          problem = error.problems.map(({ key: term, values }) => ctx.t(term, values)).join(' ');
        }
        const Properties = [textCell(ctx, 'Problem', problem, { hidden: true })];
        results.push(makeView('Result', { ItemId: row.ItemId, Properties }));
        await nextTurn();
      }
      return makeView('Results', { ChildViews: results });
    },
  };
}
