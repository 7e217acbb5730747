import { type Context, type Entity, entityIdOf, newEntity, Refusal, runPipeline } from '../../../core/index.ts';
import { HIERARCHY_LINKS, ITEM, openStockPlanner, type StockPlanner, variantsOf } from '../../catalog/index.ts';
import { IMPORTED } from '../../transfer/index.ts';
import type { ChangeNote } from '../model.ts';
import { valueProblem } from './apply-values.ts';
import { Columns } from './columns.ts';
import { editItem } from './edit-item.ts';
import { addNote, type ApplyOptions, emptyStep, firstLineOf, type Plan, type Step, type Target } from './model.ts';
import { firstMentions, Places } from './places.ts';
import { goingLive, isOwnDraft, isUnderWay } from './publishing.ts';
import { type PlannedCount, planStock, readCounts } from './stock.ts';
import { type Branch, Tree } from './tree.ts';

export interface Batch {
  /** What these plans need and no earlier one did. */
  shared: Step;
  plans: Plan[];
}

function chosenCatalog(ctx: Context, tree: Tree, name = ''): Branch | undefined {
  try {
    return name.trim() ? tree.catalog(name.trim()) : undefined;
  } catch (error) {
    throw new Refusal('invalid', [valueProblem(error, ctx.t('types.Catalog'))]);
  }
}

/** Works out what an import does. It only reads, so a dry run and a real run are told by the same plans. */
export class Planner {
  private readonly columns: Columns;
  private readonly itemLabel: string;
  private readonly metNeeds = new Set<string>();

  private constructor(
    private readonly ctx: Context,
    private readonly publishes: boolean,
    private readonly places: Places,
    private readonly stock: StockPlanner | undefined,
  ) {
    this.columns = new Columns(ctx);
    this.itemLabel = ctx.t(`types.${ITEM}`);
  }

  /** `targets` are in the file's order here. They may be planned in any. */
  static async open(ctx: Context, { publish = false, catalog }: ApplyOptions, targets: Target[]): Promise<Planner> {
    const tree = await Tree.open(ctx, publish);
    const { planner: stock } = await runPipeline(ctx, openStockPlanner, {});
    return new Planner(
      ctx,
      publish,
      new Places(ctx, tree, chosenCatalog(ctx, tree, catalog), firstMentions(targets)),
      stock,
    );
  }

  async plan(targets: Target[]): Promise<Batch> {
    const { ctx } = this;
    const { entities, relationships } = ctx.store;
    const latest = await entities.findAll(
      targets.map(({ id }) => entityIdOf(ITEM, id)),
      'latest',
    );
    const followers = [...latest.values()].filter(({ Published, EntityVersion }) => !Published && EntityVersion > 1);
    const live = await entities.findAll(
      followers.map(({ Id }) => Id),
      'live',
    );
    const parentIds = new Map([...latest.keys()].map((id): [string, string[]] => [id, []]));
    for (const { type, sourceId, targetId } of await relationships.ofAll('target', [...latest.keys()]))
      if (HIERARCHY_LINKS.includes(type)) parentIds.get(targetId)?.push(sourceId);

    const [plans, counts]: [Plan[], PlannedCount[]] = [[], []];
    for (const target of targets) {
      const id = entityIdOf(ITEM, target.id);
      const stored = latest.get(id);
      const item = stored
        ? structuredClone(stored)
        : newEntity(ctx, ITEM, target.id, { ProductId: target.id, Name: '' });
      const plan: Plan = {
        target,
        item,
        stored,
        needs: [],
        errors: [],
        writes: [],
        links: [],
        notes: [],
        warnings: [],
      };
      const own = await this.planItem(plan, parentIds.get(id) ?? [], stored?.Published ? stored : live.get(id));
      if (plan.errors.length === 0) for (const count of own) counts.push(count);
      plans.push(plan);
    }
    await planStock(ctx, this.stock, counts);
    return { plans, shared: this.meetNeeds(plans.filter(({ errors }) => errors.length === 0)) };
  }

  private async planItem(plan: Plan, parentIds: string[], live: Entity | undefined): Promise<PlannedCount[]> {
    const { ctx } = this;
    const { item, stored, target } = plan;
    const edit = await editItem(ctx, this.columns, plan);
    const catalogOf = await this.places.plan(plan, parentIds);
    const [line, values] = [firstLineOf(target), { id: target.id }];
    const draft = stored?.Published === false ? stored : undefined;
    const goesLive = this.publishes && (draft ? isOwnDraft(ctx, draft) : edit.isChanged);
    if (edit.isChanged || goesLive)
      plan.writes.push({ entity: item, origin: stored, event: edit.isChanged ? IMPORTED : undefined, goesLive });
    if (!stored) plan.notes.push(this.created(item, target.id, line));
    if (draft && goesLive) addNote(plan, line, goingLive(ctx));
    if (draft && this.publishes && !goesLive) plan.warnings.push({ key: 'importing.warnings.DraftKept', values, line });
    if (draft && edit.isChanged && !goesLive && isUnderWay(draft))
      plan.warnings.push({ key: 'importing.warnings.ReviewRestarts', values, line });
    const liveIds = new Set(live && ['', ...variantsOf(live).map(({ Id }) => Id)]);
    return readCounts(ctx, plan, edit, catalogOf, (variantId) => goesLive || liveIds.has(variantId));
  }

  private meetNeeds(plans: Plan[]): Step {
    const shared = emptyStep();
    for (const { needs, target } of plans) {
      for (const { key, subject, writes = [], links = [], notes = [], warnings = [] } of needs) {
        if (this.metNeeds.has(key)) continue;
        this.metNeeds.add(key);
        const line = firstLineOf(target);
        shared.writes.push(...writes);
        shared.links.push(...links);
        shared.warnings.push(...warnings);
        shared.notes.push(...notes.map((note) => ({ ...note, line })));
        for (const { entity, origin } of writes)
          if (!origin) shared.notes.push(this.created(entity, subject ?? entity.DisplayName, line));
      }
    }
    return shared;
  }

  private created({ Id, Type, DisplayName }: Entity, subject: string, line: number): ChangeNote {
    return {
      line,
      entityId: Id,
      subject,
      effect: 'created',
      label: Type === ITEM ? this.itemLabel : this.ctx.t(`types.${Type}`),
      before: '',
      after: DisplayName,
    };
  }
}
