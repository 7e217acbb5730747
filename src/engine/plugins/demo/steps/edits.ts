import { type Context, type Entity, listOf, loadEntity, saveEdit } from '../../../core/index.ts';
import { listPriceIn, variantsOf } from '../../catalog/index.ts';
import { asApprover, asMerchandiser } from '../cast.ts';
import { type Edit, EDITS } from '../data/edits.ts';
import { ALL_CURRENCIES, setPrices } from '../prices.ts';
import { setText } from '../texts.ts';
import { approve, reject, submit } from '../workflow.ts';

function edited(
  ctx: Context,
  origin: Entity,
  { dollars, currencies, addTag, description, disableVariant }: Edit,
): Entity {
  const entity = structuredClone(origin);
  if (dollars) setPrices(entity, dollars, currencies ?? ALL_CURRENCIES.filter((code) => listPriceIn(entity, code)));
  if (addTag) entity.Tags = [...listOf<string>(entity, 'Tags'), addTag];
  if (description) setText(ctx, entity, 'Description', description);
  for (const variant of variantsOf(entity)) if (variant.Id === disableVariant) variant.Disabled = true;
  return entity;
}

/** Plays each edit through the write path and the workflow, so that versions, states and history are the real thing. */
export async function seedEdits(ctx: Context): Promise<void> {
  for (const edit of EDITS) {
    const { id, daysAgo, outcome, comment = '' } = edit;
    const author = asMerchandiser(ctx, daysAgo);
    const origin = await loadEntity(author, id);
    await saveEdit(author, origin, edited(ctx, origin, edit));
    if (outcome === 'draft') continue;
    await submit(asMerchandiser(ctx, daysAgo - 0.009), id, outcome === 'rejected' ? '' : comment);
    const reviewer = asApprover(ctx, daysAgo - 0.85);
    if (outcome === 'approved') await approve(reviewer, id);
    if (outcome === 'rejected') await reject(reviewer, id, comment);
  }
}
