import { expect, type Locator, type Page } from '@playwright/test';
import { ActionDialog, settled } from './dialog.ts';
import { marked } from './selectors.ts';

/** A `Mapping` form in the open dialog. Its rows are named by their source, such as a column's header. */
export class Mapping {
  /** The rows that the filter and the search let through. */
  readonly rows: Locator;
  /** The sentence that lists what is not used. */
  readonly leftOut: Locator;
  private readonly dialog: ActionDialog;

  constructor(page: Page) {
    this.dialog = new ActionDialog(page);
    this.rows = this.dialog.root.locator('[data-row]:not([hidden])');
    this.leftOut = this.dialog.root.locator('[data-left-out]');
  }

  target(source: string): Locator {
    return this.dialog.row(source).input('Target');
  }

  /** By the target's `Name`; '' leaves the row unused. */
  map(source: string, Target: string): Promise<void> {
    return this.dialog.row(source).fill({ Target });
  }

  show(filter: 'all' | 'used' | 'unused'): Promise<void> {
    return this.dialog.root.locator(`[data-filter=${filter}]`).click();
  }
}

/** The page of a background job's run. */
export class RunPage {
  readonly progress: Locator;
  private readonly outcome: Locator;

  constructor(private readonly page: Page) {
    this.outcome = page.locator(marked('view', 'RunOutcome'));
    this.progress = this.outcome.getByRole('progressbar');
  }

  /** It has the shown text, and the engine's own value in `data-value`. */
  figure(name: string): Locator {
    return this.outcome.locator(marked('property', name));
  }

  /** Does what leads to a run's page, and waits until that run has ended. */
  async follow(start: () => Promise<unknown>, timeout?: number): Promise<void> {
    const before = this.page.url();
    await start();
    await expect(this.page).not.toHaveURL(before);
    await settled(this.page);
    await expect(this.page.locator('[data-page=Run] [data-work=ended]')).toBeAttached({ timeout });
    await settled(this.page);
  }
}
