import { type Context, integer } from '../../../core/index.ts';
import { type StockChange, type StockCount, type StockPlanner } from '../../catalog/index.ts';
import { IMPORTED } from '../../transfer/index.ts';
import type { SourceValue } from '../model.ts';
import { problemAt, valueProblem } from './apply-values.ts';
import type { Edit } from './edit-item.ts';
import { addNote, linkKey, type Plan } from './model.ts';
import type { Branch } from './tree.ts';

const quantityField = integer();

export interface PlannedCount extends StockCount {
  plan: Plan;
  source: SourceValue;
}

/** The item's stock as the file counts it. Other shops write oversold stock as a negative number. */
export function readCounts(
  ctx: Context,
  plan: Plan,
  { variantIds }: Edit,
  catalogOf: () => Branch,
  isLive: (variantId: string) => boolean,
): PlannedCount[] {
  const counts: PlannedCount[] = [];
  for (const [entry, variantId] of variantIds) {
    for (const [location, source] of Object.entries(entry.stock ?? {})) {
      try {
        const quantity = quantityField.decode(source.text, String) ?? 0;
        if (quantity < 0)
          plan.warnings.push(problemAt(source, { key: 'importing.warnings.NegativeStock', values: { quantity } }));
        const catalog = location ? undefined : catalogOf();
        plan.needs.push(...(catalog?.needs ?? []));
        const catalogName = catalog?.catalogName ?? '';
        counts.push({
          plan,
          source,
          itemId: plan.item.Id,
          variantId,
          location,
          catalogName,
          quantity: Math.max(0, quantity),
          isLive: isLive(variantId),
        });
      } catch (error) {
        plan.errors.push(problemAt(source, valueProblem(error, ctx.t('importing.Stock'))));
      }
    }
  }
  return counts;
}

function addChange(ctx: Context, { plan, source, variantId, quantity }: PlannedCount, change: StockChange): void {
  const { newLocation: entity, assignment, locationName, before } = change;
  if (entity) plan.needs.push({ key: entity.Id, writes: [{ entity, event: IMPORTED }] });
  if (assignment) plan.needs.push({ key: linkKey(assignment), links: [assignment] });
  plan.writes.push(change.save);
  plan.links.push(...change.links);
  if (!plan.stored) return;
  const label = ctx.t('texts.Qualified', { label: ctx.t('importing.Stock'), qualifier: locationName });
  const amounts = {
    before: before === undefined ? '' : ctx.formats.number(before),
    after: ctx.formats.number(quantity),
  };
  addNote(plan, source.line, { label, ...amounts }, variantId || undefined);
}

export async function planStock(
  ctx: Context,
  planner: StockPlanner | undefined,
  counts: PlannedCount[],
): Promise<void> {
  const answers = await planner?.plan(ctx, counts);
  for (const count of counts) {
    const { plan, source } = count;
    const answer = answers?.get(count);
    if (!answers)
      plan.needs.push({
        key: 'no inventory',
        warnings: [problemAt(source, { key: 'importing.warnings.NoInventory' })],
      });
    else if (answer && 'problem' in answer) plan.errors.push(problemAt(source, answer.problem));
    else if (answer) addChange(ctx, count, answer);
  }
}
