import { type Context, type Entity, findEntity, textOf } from '../../core/index.ts';
import { CATALOG, CATEGORY, HIERARCHY_LINKS, linkType } from '../catalog/index.ts';
import type { Product } from '../spreadsheets/index.ts';

type Place = Product['places'][number];

const titleOf = (category: Entity): string => textOf(category, 'DisplayName').trim() || category.Name;

/** Where items are, as paths that an import finds again. It reads each category once. */
export class Places {
  private readonly known = new Map<string, Place | undefined>();
  private readonly children = new Map<string, Entity[]>();

  constructor(private readonly ctx: Context) {}

  async of(id: string): Promise<Place[]> {
    const places: Place[] = [];
    for (const { sourceId } of await this.ctx.store.relationships.to(id, HIERARCHY_LINKS)) {
      const place = await this.placeOf(sourceId);
      if (place) places.push(place);
    }
    return places;
  }

  /** One way down to a catalog or category. A category that no catalog leads to has none. */
  private async placeOf(id: string): Promise<Place | undefined> {
    if (this.known.has(id)) return this.known.get(id);
    // Marked first, so that a cycle ends here.
    this.known.set(id, undefined);
    const group = await findEntity(this.ctx, id);
    const place =
      group?.Type === CATALOG ? { catalog: group.FriendlyId, path: [] } : group && (await this.wayTo(group));
    this.known.set(id, place);
    return place;
  }

  private async wayTo(category: Entity): Promise<Place | undefined> {
    for (const { sourceId } of await this.ctx.store.relationships.to(category.Id, HIERARCHY_LINKS)) {
      const above = await this.placeOf(sourceId);
      if (above) return { ...above, path: [...above.path, await this.nameUnder(sourceId, category)] };
    }
    return undefined;
  }

  /** Its display name, unless a sibling goes by that too. */
  private async nameUnder(parentId: string, category: Entity): Promise<string> {
    const siblings = this.children.get(parentId) ?? (await this.readChildren(parentId));
    const title = titleOf(category);
    const isShared = siblings.some(
      (other) =>
        other.Id !== category.Id &&
        [titleOf(other), other.Name].some((name) => name.toLowerCase() === title.toLowerCase()),
    );
    return isShared ? category.Name : title;
  }

  private async readChildren(parentId: string): Promise<Entity[]> {
    const types = [CATALOG, CATEGORY].map((parent) => linkType(parent, CATEGORY));
    const links = await this.ctx.store.relationships.from(parentId, types);
    const found = await Promise.all(links.map(({ targetId }) => findEntity(this.ctx, targetId)));
    const children = found.filter((child) => child !== undefined);
    this.children.set(parentId, children);
    return children;
  }
}
