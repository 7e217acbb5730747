import { expect, type Locator, type Page } from '@playwright/test';
import { marked } from './selectors.ts';

/** A `Queue` view: rows that wait for a decision, and its two dialogs. */
export class Queue {
  readonly rows: Locator;
  /** The body of the review dialog, once its row has loaded. */
  readonly reviewed: Locator;
  readonly dialog: Locator;

  constructor(private readonly page: Page) {
    this.rows = page.locator('[data-queue-row]');
    this.reviewed = page.locator('[data-review]');
    this.dialog = page.getByRole('dialog');
  }

  showAll(): Promise<void> {
    return this.page.locator(marked('command', 'show-all')).click();
  }

  selectAll(): Promise<void> {
    return this.page.locator('[data-select-all]').check();
  }

  /** Decides the selected rows, and leaves their results open. */
  async decide(decision: string, comment?: string): Promise<void> {
    await this.page.locator(`[data-decision="${decision}"]`).click();
    if (comment !== undefined) await this.dialog.locator('[name=Comment]').fill(comment);
    await this.dialog.locator(marked('command', 'submit')).click();
    await expect(this.dialog.locator('[data-bulk=finished]')).toBeVisible();
  }

  results(status: 'done' | 'failed'): Locator {
    return this.dialog.locator(`[data-result=${status}]`);
  }

  close(): Promise<void> {
    return this.dialog.locator(marked('command', 'close')).click();
  }
}
