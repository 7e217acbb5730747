import type { Context } from '../../../core/index.ts';
import { catalogNamesOf, linkBetween } from '../../catalog/index.ts';
import { valueProblem } from './apply-values.ts';
import { addNote, firstLineOf, type Plan } from './model.ts';
import { type Branch, pathText, type Tree } from './tree.ts';

const FALLBACK_NAME = 'Imported';
const DEEPEST = 20;

/** Puts items into catalogs and categories. It takes none out. */
export class Places {
  private readonly catalogsAbove = new Map<string, Branch[]>();
  private fallback?: Branch;

  constructor(
    private readonly ctx: Context,
    private readonly tree: Tree,
    private readonly chosen: Branch | undefined,
  ) {}

  /** Adds the item's new links to its plan. Gives a way to find the catalog whose stock the file counts. */
  async plan(plan: Plan, parentIds: string[]): Promise<() => Branch> {
    const homes = await this.homesOf(parentIds);
    const usual = (): [Branch, ...Branch[]] => {
      const [first = this.defaultCatalog(plan), ...others] = this.chosen ? [this.chosen] : homes;
      return [first, ...others];
    };
    const { target, stored } = plan;
    const unplaced = !stored || this.chosen ? [{ catalog: '', path: [] }] : [];
    const linked = new Set(parentIds);
    let named: Branch | undefined;
    for (const home of homes) plan.needs.push(...home.needs);
    for (const { catalog, path } of target.places.length > 0 ? target.places : unplaced) {
      try {
        const catalogs = catalog.trim() ? [this.tree.catalog(catalog)] : usual();
        named ??= catalogs[0];
        if (path.length > DEEPEST)
          plan.errors.push({ key: 'importing.errors.TooDeep', values: { max: DEEPEST }, line: firstLineOf(target) });
        else if (path.length > 0 || !catalogs.some((it) => homes.includes(it)))
          await this.link(plan, catalogs, path, linked);
      } catch (error) {
        plan.errors.push({ ...valueProblem(error, this.ctx.t('types.Category')), line: firstLineOf(target) });
      }
    }
    return () => named ?? usual()[0];
  }

  private async link(plan: Plan, catalogs: Branch[], path: string[], linked: Set<string>): Promise<void> {
    let branches = catalogs;
    for (const title of path) if (title.trim()) branches = await this.tree.children(branches, title);
    // Siblings can share a name. The one that the item is in is meant.
    const branch = branches.find(({ entity }) => linked.has(entity.Id)) ?? branches[0];
    if (!branch) return;
    plan.needs.push(...branch.needs);
    if (linked.has(branch.entity.Id)) return;
    linked.add(branch.entity.Id);
    plan.links.push(linkBetween(branch.entity, plan.item));
    if (plan.stored)
      addNote(plan, firstLineOf(plan.target), {
        label: this.ctx.t(`types.${branch.entity.Type}`),
        before: '',
        after: pathText(branch),
      });
  }

  private async homesOf(parentIds: string[]): Promise<Branch[]> {
    const homes = new Set<Branch>();
    for (const id of parentIds.toSorted()) {
      if (!this.catalogsAbove.has(id)) {
        const names = await catalogNamesOf(this.ctx, id);
        this.catalogsAbove.set(
          id,
          this.tree.storedCatalogs.filter(({ catalogName }) => names.includes(catalogName)),
        );
      }
      for (const catalog of this.catalogsAbove.get(id) ?? []) homes.add(catalog);
    }
    return [...homes];
  }

  private defaultCatalog(plan: Plan): Branch {
    const [only, another] = this.tree.storedCatalogs;
    if (only && !another) return only;
    this.fallback ??= this.tree.catalog(this.ctx.t('importing.FallbackCatalog'), FALLBACK_NAME);
    const warning = { key: 'importing.warnings.NoCatalog', values: { name: pathText(this.fallback) } };
    plan.needs.push({ key: warning.key, warnings: [warning] });
    return this.fallback;
  }
}
