import type { EntityView } from '../../../protocol/types.ts';
import type { Page, Range } from '../../store/documents.ts';
import { BUSINESS_USER } from '../access.ts';
import type { Query } from '../actions/action.ts';
import type { Context } from '../context.ts';
import type { Awaitable, BlockChange } from '../pipeline.ts';
import type { Subject } from '../subject.ts';
import { FIRST_PAGE, pagingProperties, readRange, submittedText } from './paging.ts';
import { definePanel, type PanelOptions, panelView, subjectOfPanel } from './panel.ts';

export interface Table<Item> extends PanelOptions {
  /** The name of the action that turns its pages. */
  paginate: string;
  /** One page of items; undefined leaves the table off this page. */
  load(ctx: Context, subject: Subject, range: Range): Awaitable<Page<Item> | undefined>;
  row(ctx: Context, item: Item, subject: Subject): Awaitable<EntityView>;
}

export interface PagedTable {
  panel: BlockChange;
  paging: Query;
}

/** A paged table: the panel with its first page, and the query that gives the others. */
export function defineTable<Item>(table: Table<Item>): PagedTable {
  const content = async (
    ctx: Context,
    subject: Subject,
    range = FIRST_PAGE,
  ): Promise<Partial<EntityView> | undefined> => {
    const page = await table.load(ctx, subject, range);
    if (!page) return undefined;
    const ChildViews = await Promise.all(page.items.map(async (item) => table.row(ctx, item, subject)));
    return {
      UiHint: 'Table',
      Action: table.paginate,
      Properties: pagingProperties(ctx, range, page.count),
      ChildViews,
    };
  };
  const paging: Query = {
    name: table.paginate,
    isShared: true,
    roles: [BUSINESS_USER],
    async run(ctx, view) {
      const subject = await subjectOfPanel(ctx, table, view);
      if (!subject) return undefined;
      const rows = await content(ctx, subject, readRange(submittedText(view, 'Skip'), submittedText(view, 'Top')));
      return rows && panelView(ctx, subject, table, rows);
    },
  };
  return { panel: definePanel({ ...table, content }), paging };
}
