import { expect, type Locator } from '@playwright/test';
import { ActionDialog, settled } from './dialog.ts';
import { marked } from './selectors.ts';

/** Something that offers actions: a page's heading, a panel or a row. */
export class ActionOwner {
  constructor(
    readonly root: Locator,
    private readonly controls: Locator = root,
  ) {}

  /** The action's button, or its entry in the menu, which this opens. */
  async action(name: string): Promise<Locator> {
    await this.controls.waitFor();
    const button = this.controls.locator(marked('action', name));
    if ((await button.count()) > 0) return button;
    await this.openMenu();
    return this.root.page().getByRole('menu').locator(marked('action', name));
  }

  /** Starts an action, wherever the layout has put it. */
  async start(name: string): Promise<ActionDialog> {
    await settled(this.root.page());
    await (await this.action(name)).click();
    return new ActionDialog(this.root.page());
  }

  protected async openMenu(): Promise<void> {
    await this.controls.locator('[data-menu]:not([data-menu=versions])').click();
  }
}

export class Row extends ActionOwner {
  /** It has the shown text, and the engine's own value in `data-value`. */
  cell(name: string): Locator {
    return this.root.locator(marked('property', name));
  }

  /** Follows the row's link. */
  async open(): Promise<void> {
    const page = this.root.page();
    const before = page.url();
    await this.root.getByRole('link').first().click();
    await expect(page).not.toHaveURL(before);
    await settled(page);
  }

  select(): Promise<void> {
    return this.root.getByRole('checkbox').check();
  }
}

/** A view on the page. */
export class Panel extends ActionOwner {
  constructor(root: Locator) {
    super(root, root.locator('[data-panel-header]').first());
  }

  /** It has the shown text, and the engine's own value in `data-value`. */
  property(name: string): Locator {
    return this.root.locator(marked('property', name));
  }

  get rows(): Locator {
    return this.root.locator('[data-item-id]');
  }

  /** By its `ItemId`, or by position from 0. */
  row(key: string | number): Row {
    return new Row(typeof key === 'number' ? this.rows.nth(key) : this.root.locator(marked('item-id', key)));
  }

  /** The actions for the selected rows. */
  get selection(): ActionOwner {
    return new ActionOwner(this.root.locator('[data-selection]'));
  }

  async turnPage(to: 'first' | 'previous' | 'next' | 'last'): Promise<void> {
    await this.root.locator(`[data-turn=${to}]`).click();
  }

  async setPageSize(size: number): Promise<void> {
    await this.root.locator('[data-page-size]').selectOption({ value: String(size) });
  }

  async sortBy(property: string): Promise<void> {
    await this.root.locator(`th[data-column=${JSON.stringify(property)}] button`).click();
  }

  async useTool(tool: 'columns' | 'export' | 'export-xlsx' | 'export-shown' | 'inspect'): Promise<void> {
    await this.openMenu();
    await this.root.page().getByRole('menu').locator(marked('entry', tool)).click();
  }
}
