import {
  addBlock,
  type Context,
  displayNameOf,
  type Entity,
  entityIdOf,
  findEntity,
  type HistoryEvent,
  newEntity,
  type Phrase,
  textOf,
} from '../../core/index.ts';
import {
  CATALOG,
  nameFrom,
  openStockPlanner,
  type StockChange,
  type StockCount,
  type StockPlanner,
} from '../catalog/index.ts';
import { friendlyIdOf, isAt, type Place, quantityOf, recordIdOf, SET, SET_TO_CATALOG } from './model.ts';
import { linksTo, newRecord } from './records.ts';
import { catalogs } from './sets.ts';

const MOST_SETS = 10_000;
const NAME_LENGTH = 50;
const SUFFIX = '_Inventory';

interface Location extends Pick<StockChange, 'newLocation' | 'assignment' | 'locationName'> {
  setId: string;
}

class CountPlanner implements StockPlanner {
  private sets?: Map<string, Location>;
  private readonly byCatalog = new Map<string, Location>();
  private readonly plannedIds = new Set<string>();

  async plan(ctx: Context, counts: StockCount[]): ReturnType<StockPlanner['plan']> {
    const located: { count: StockCount; location: Location; place: Place; id: string }[] = [];
    for (const count of counts) {
      const location = await (count.location
        ? this.named(ctx, count.location)
        : this.ofCatalog(ctx, count.catalogName));
      const place = { setId: location.setId, itemId: count.itemId, variantId: count.variantId };
      located.push({ count, location, place, id: recordIdOf(place) });
    }
    const ids = located.map(({ id }) => id);
    const stored = await ctx.store.entities.findAll(ids, 'latest');
    const answers = new Map<StockCount, StockChange | { problem: Phrase }>();
    for (const { count, location, place, id } of located) {
      const origin = stored.get(id);
      if (this.plannedIds.has(id) || (origin && !isAt(origin, place))) {
        answers.set(count, { problem: { key: 'inventory.messages.CountedTwice', values: { id: friendlyIdOf(id) } } });
        continue;
      }
      this.plannedIds.add(id);
      if (!origin || quantityOf(origin) !== count.quantity)
        answers.set(count, changeOf(ctx, count, location, place, origin));
    }
    return answers;
  }

  /** By name or display name, in any letter case. A set that is not there is a new one. */
  private async named(ctx: Context, title: string, name = nameFrom(title, NAME_LENGTH)): Promise<Location> {
    const sets = (this.sets ??= await storedSets(ctx));
    const known = sets.get(title.toLowerCase()) ?? sets.get(name.toLowerCase());
    if (known) return known;
    const newLocation = newEntity(ctx, SET, name, { DisplayName: title });
    const location = { setId: newLocation.Id, locationName: title, newLocation };
    sets.set(name.toLowerCase(), location);
    return location;
  }

  private async ofCatalog(ctx: Context, catalogName: string): Promise<Location> {
    const known = this.byCatalog.get(catalogName);
    if (known) return known;
    const targetId = entityIdOf(CATALOG, catalogName);
    const ownerId = await catalogs.ownerIdOf(ctx, catalogName);
    const wished = ownerId ? friendlyIdOf(ownerId) : textOf(await findEntity(ctx, targetId), 'DefaultInventorySetName');
    const name = wished || nameFrom(catalogName, NAME_LENGTH - SUFFIX.length) + SUFFIX;
    const set = await this.named(ctx, wished || name.replaceAll('_', ' '), name);
    const location = ownerId ? set : { ...set, assignment: { type: SET_TO_CATALOG, sourceId: set.setId, targetId } };
    this.byCatalog.set(catalogName, location);
    return location;
  }
}

async function storedSets(ctx: Context): Promise<Map<string, Location>> {
  const { items } = await ctx.store.entities.ofType(SET, 'latest', { skip: 0, top: MOST_SETS });
  const by = (field: 'DisplayName' | 'FriendlyId'): [string, Location][] =>
    items.map((set) => [textOf(set, field).toLowerCase(), { setId: set.Id, locationName: displayNameOf(ctx, set) }]);
  return new Map([...by('DisplayName'), ...by('FriendlyId')]);
}

function changeOf(ctx: Context, count: StockCount, location: Location, place: Place, origin?: Entity): StockChange {
  const { locationName, newLocation, assignment } = location;
  const entity = origin ? structuredClone(origin) : Object.assign(newRecord(ctx, place), { Published: count.isLive });
  entity.Quantity = count.quantity;
  const [before, to] = [origin && quantityOf(origin), String(count.quantity)];
  const event: HistoryEvent = origin
    ? { term: 'inventory.history.Counted', values: { from: String(before), to } }
    : { term: 'inventory.history.Added', values: { quantity: to } };
  return {
    locationName,
    newLocation,
    assignment,
    before,
    save: { entity, origin, event },
    links: origin ? [] : linksTo(entity),
  };
}

export const planCounts = addBlock(openStockPlanner, {
  name: 'Inventory.PlanCounts',
  run: (_, state) => void (state.planner = new CountPlanner()),
});
