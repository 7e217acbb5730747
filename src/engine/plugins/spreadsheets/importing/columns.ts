import { type Context, type Field, isCurrencyCode, missingRole, type Phrase } from '../../../core/index.ts';
import { columnName, type Group, priceGroup, PRICES, writableGroups } from '../../catalog/index.ts';

export interface Column {
  group: Group;
  name: string;
  field: Field<unknown>;
  label: string;
  /** Why this user may not change it. */
  forbidden?: Phrase;
}

/** What an import can write, by page and attribute key. Labels and roles are worked out once. */
export class Columns {
  private readonly byPage = new Map<string, Map<string, Column>>();

  constructor(private readonly ctx: Context) {
    for (const [page, groups] of Object.entries(writableGroups(ctx))) for (const group of groups) this.add(page, group);
  }

  find(page: string, key: string): Column | undefined {
    const known = this.byPage.get(page)?.get(key);
    if (known) return known;
    const [group, currency = ''] = key.split('.');
    if (group === PRICES && isCurrencyCode(currency)) this.add(page, priceGroup(this.ctx, [currency]));
    return this.byPage.get(page)?.get(key);
  }

  private add(page: string, group: Group): void {
    const columns = this.byPage.get(page) ?? new Map<string, Column>();
    this.byPage.set(page, columns);
    const forbidden = missingRole(this.ctx, group.roles);
    for (const [name, field] of Object.entries(group.fields)) {
      if (field.readOnly || field.hidden) continue;
      columns.set(columnName(group, name), { group, name, field, label: group.label(name, field), forbidden });
    }
  }
}
