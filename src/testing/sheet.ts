import { expect, type Locator, type Page } from '@playwright/test';
import { marked } from './selectors.ts';

/** The sheet on a page. Rows count from 0; only those in sight are drawn. */
export class Sheet {
  readonly root: Locator;
  /** The rows that cannot be saved as they are, with their reasons. */
  readonly problems: Locator;

  constructor(private readonly page: Page) {
    this.root = page.locator('[data-sheet]');
    this.problems = this.root.locator('[data-problems] li');
  }

  cell(row: number, column: string): Locator {
    return this.root.locator(`[data-y="${row}"]`).locator(marked('column', column));
  }

  button(command: 'undo' | 'redo' | 'fill-down' | 'raise' | 'discard' | 'save' | 'submit'): Locator {
    return this.root.locator(marked('command', command));
  }

  async type(row: number, column: string, text: string): Promise<void> {
    await this.cell(row, column).click();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press('Enter');
  }

  /** Pastes into the selection, through the browser's clipboard. */
  async paste(text: string): Promise<void> {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
    await this.page.keyboard.press('ControlOrMeta+v');
  }

  async copy(): Promise<string> {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.page.keyboard.press('ControlOrMeta+c');
    return this.page.evaluate<string>('navigator.clipboard.readText()');
  }

  async raise(percent: string): Promise<void> {
    await this.root.locator('[data-percent]').fill(percent);
    await this.button('raise').click();
  }

  /** Saves, and waits for the engine's answer. */
  async save(command: 'save' | 'submit' = 'save'): Promise<void> {
    const answered = this.page.waitForResponse(
      (response) => response.request().postData()?.includes('"Submit":') ?? false,
    );
    await this.button(command).click();
    await answered;
    await expect(this.root).toHaveAttribute('aria-busy', 'false');
  }
}
