import type { Context } from '../../../core/index.ts';
import { catalogNamesOf } from '../../catalog/index.ts';
import { valueProblem } from './apply-values.ts';
import { addNote, firstLineOf, type Plan, type Target } from './model.ts';
import { type Branch, type Mention, pathText, type Tree } from './tree.ts';

const FALLBACK_NAME = 'Imported';
const DEEPEST = 20;

const pathKey = (above: string, title: string): string => `${above}\n${title.toLowerCase()}`;

/** By path: how the file first spells each category, and in which order. */
export function firstMentions(targets: Target[]): Map<string, Mention> {
  const mentions = new Map<string, Mention>();
  for (const { path } of targets.flatMap(({ places }) => places)) {
    let key = '';
    for (const title of path.slice(0, DEEPEST)) {
      key = pathKey(key, title);
      if (!mentions.has(key)) mentions.set(key, { title, rank: mentions.size + 1 });
    }
  }
  return mentions;
}

/** Puts items into catalogs and categories. It takes none out. */
export class Places {
  private readonly catalogsAbove = new Map<string, Branch[]>();
  private fallback?: Branch;

  constructor(
    private readonly ctx: Context,
    private readonly tree: Tree,
    private readonly chosen: Branch | undefined,
    private readonly mentions: Map<string, Mention>,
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
    let key = '';
    for (const title of path) {
      const mention = this.mentions.get((key = pathKey(key, title)));
      if (mention?.title.trim()) branches = await this.tree.children(branches, mention);
    }
    // Siblings can share a name. The one that the item is in is meant.
    const branch = branches.find(({ entity }) => linked.has(entity.Id)) ?? branches[0];
    if (!branch) return;
    plan.needs.push(...branch.needs);
    if (linked.has(branch.entity.Id)) return;
    linked.add(branch.entity.Id);
    plan.links.push(await this.tree.link(branch, plan.item, plan.target.rank));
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
