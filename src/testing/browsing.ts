import type { Locator, Page } from '@playwright/test';
import { ActionDialog, settled } from './dialog.ts';
import { marked } from './selectors.ts';

/** The tree in the side bar. */
export class SideTree {
  readonly root: Locator;
  readonly current: Locator;

  constructor(page: Page) {
    this.root = page.getByRole('tree');
    this.current = this.root.locator('[aria-current]');
  }

  node(id: string): Locator {
    return this.root.locator(marked('node', id));
  }

  async toggle(id: string): Promise<void> {
    await this.node(id).locator('[data-toggle]').click();
  }

  /** Presses a key on a node, once the tree is up to date. */
  async press(id: string, key: string): Promise<void> {
    await this.node(id).waitFor();
    await settled(this.root.page());
    await this.node(id).press(key);
  }
}

export class Checklist {
  readonly score: Locator;

  constructor(readonly root: Locator) {
    this.score = root.locator('[data-score]');
  }

  /** It has `data-met`. */
  check(name: string): Locator {
    return this.root.locator(marked('check', name));
  }

  /** Follows a check's link, or starts its action. */
  async fix(name: string): Promise<ActionDialog> {
    await settled(this.root.page());
    await this.check(name).locator('[data-fix]').click();
    return new ActionDialog(this.root.page());
  }
}
