import { createHash } from 'node:crypto';
import {
  type Context,
  displayNameOf,
  type Entity,
  entityIdOf,
  newEntity,
  type PlacedRelationship,
  text,
  textsInAllLanguages,
} from '../../../core/index.ts';
import { CATALOG, CATEGORY, categoryFriendlyId, linkBetween, linkType, nameFrom } from '../../catalog/index.ts';
import { IMPORTED } from '../../transfer/index.ts';
import type { ChangeNote } from '../model.ts';
import type { Need } from './model.ts';
import { goingLive, isOwnDraft } from './publishing.ts';

const EVERY = { skip: 0, top: 100_000 };
const NAME_LENGTHS = { catalog: 128, category: 50 };
const titleField = text();

/** A catalog or a category, stored or planned. */
export interface Branch {
  entity: Entity;
  catalogName: string;
  /** The display names from the catalog down. */
  path: string[];
  /** What it takes for this branch and those above it to be there. */
  needs: Need[];
  children?: Siblings;
}

export interface Mention {
  title: string;
  rank: number;
}

type Siblings = Map<string, Branch[]>;

const keyOf = (name: string): string => name.trim().normalize().toLowerCase();

/** Display names come before names, ids and translations. */
function enter(siblings: Siblings, branches: Branch[]): Siblings {
  const otherNames = (entity: Entity): string[] => [
    entity.Name,
    entity.Id,
    ...textsInAllLanguages(entity, 'DisplayName'),
  ];
  for (const namesOf of [(entity: Entity): string[] => [entity.DisplayName], otherNames]) {
    for (const branch of branches) {
      for (const key of namesOf(branch.entity).filter(Boolean).map(keyOf)) {
        const known = siblings.get(key) ?? [];
        if (!known.includes(branch)) siblings.set(key, [...known, branch]);
      }
    }
  }
  return siblings;
}

/** The catalogs and categories as far as an import has looked at them, with those that it would add. */
export class Tree {
  private readonly byName: Siblings;
  private readonly plannedIds = new Set<string>();
  private readonly lastPositions = new Map<string, number>();
  readonly storedCatalogs: Branch[];

  private constructor(
    private readonly ctx: Context,
    private readonly publishes: boolean,
    catalogs: Entity[],
  ) {
    this.storedCatalogs = catalogs.map((catalog) => this.stored(catalog));
    this.byName = enter(new Map(), this.storedCatalogs);
  }

  static async open(ctx: Context, publishes: boolean): Promise<Tree> {
    return new Tree(ctx, publishes, (await ctx.store.entities.ofType(CATALOG, 'latest', EVERY)).items);
  }

  /** Throws `InvalidValue` for a title that no catalog can have. */
  catalog(title: string, name = nameFrom(title, NAME_LENGTHS.catalog)): Branch {
    const named = [title, name].flatMap((key) => this.byName.get(keyOf(key)) ?? []);
    const known = named.find(({ catalogName }) => catalogName === title) ?? named[0];
    if (known) return known;
    const branch = this.planned(newEntity(this.ctx, CATALOG, name, { DisplayName: titleField.decode(title, String) }));
    enter(this.byName, [branch]);
    return branch;
  }

  /** The categories of that title in any of the parents; else a new one in the first. Throws `InvalidValue`. */
  async children(parents: Branch[], { title, rank }: Mention): Promise<Branch[]> {
    const found: Branch[] = [];
    for (const parent of parents) found.push(...((await this.childrenOf(parent)).get(keyOf(title)) ?? []));
    const [parent] = parents;
    if (found.length > 0 || !parent) return found;
    const DisplayName = titleField.decode(title, String);
    const Name = await this.freeName(parent, DisplayName);
    const category = newEntity(this.ctx, CATEGORY, categoryFriendlyId(parent.catalogName, Name), { Name, DisplayName });
    const branch = this.planned(category, parent, [await this.link(parent, category, rank)]);
    enter(await this.childrenOf(parent), [branch]);
    return [branch];
  }

  /** New children follow those that were there, in the order of their ranks. */
  async link({ entity: parent }: Branch, child: Entity, rank: number): Promise<PlacedRelationship> {
    const { type, sourceId, targetId } = linkBetween(parent, child);
    const key = `${type} ${sourceId}`;
    const last = this.lastPositions.get(key) ?? (await this.ctx.store.relationships.lastPosition(sourceId, type));
    this.lastPositions.set(key, last);
    return { type, sourceId, targetId, position: last + rank };
  }

  /** A name is unique in its catalog. A changed one gets a suffix too, or `C++` would be found as `C_`, like `C#`. */
  private async freeName({ entity, catalogName }: Branch, title: string): Promise<string> {
    const suffixed = (attempt: number): string => {
      const suffix = createHash('sha256')
        .update(`${entity.Id} ${attempt} ${keyOf(title)}`)
        .digest('hex')
        .slice(0, 6);
      return `${nameFrom(title, NAME_LENGTHS.category - suffix.length - 1)}_${suffix}`;
    };
    for (let attempt = nameFrom(title, NAME_LENGTHS.category) === title ? 0 : 1; ; attempt++) {
      const name = attempt === 0 ? title : suffixed(attempt);
      const id = entityIdOf(CATEGORY, categoryFriendlyId(catalogName, name));
      if (this.plannedIds.has(id) || (await this.ctx.store.entities.heads(id)).length > 0) continue;
      this.plannedIds.add(id);
      return name;
    }
  }

  private async childrenOf(parent: Branch): Promise<Siblings> {
    if (parent.children) return parent.children;
    const { Id, Type } = parent.entity;
    const { items } = await this.ctx.store.relationships.targets(Id, linkType(Type, CATEGORY), 'latest', EVERY);
    const branches = items.map((category) => this.stored(category, parent));
    return (parent.children = enter(new Map(), branches));
  }

  private branch(entity: Entity, parent: Branch | undefined): Branch {
    const path = [...(parent?.path ?? []), displayNameOf(this.ctx, entity)];
    return { entity, path, catalogName: parent?.catalogName ?? entity.FriendlyId, needs: [...(parent?.needs ?? [])] };
  }

  private planned(entity: Entity, parent?: Branch, links: PlacedRelationship[] = []): Branch {
    const branch = this.branch(entity, parent);
    branch.children = new Map();
    branch.needs.push({
      key: entity.Id,
      writes: [{ entity, event: IMPORTED, goesLive: this.publishes }],
      links,
      subject: pathText(branch),
    });
    return branch;
  }

  /** Items in a branch that was never live are in no shop, so a publishing import takes it along where it may. */
  private stored(entity: Entity, parent?: Branch): Branch {
    const branch = this.branch(entity, parent);
    if (!this.publishes || entity.Published || entity.EntityVersion > 1) return branch;
    const note: ChangeNote = {
      line: 0,
      entityId: entity.Id,
      subject: pathText(branch),
      effect: 'updated',
      ...goingLive(this.ctx),
    };
    branch.needs.push(
      isOwnDraft(this.ctx, entity)
        ? { key: entity.Id, writes: [{ entity, origin: entity, goesLive: true }], notes: [note] }
        : {
            key: entity.Id,
            warnings: [{ key: 'importing.warnings.BranchNotLive', values: { name: pathText(branch) } }],
          },
    );
    return branch;
  }
}

export const pathText = ({ path }: Branch): string => (path.length > 1 ? path.slice(1) : path).join(' > ');
