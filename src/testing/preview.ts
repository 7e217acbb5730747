import type { FrameLocator, Locator } from '@playwright/test';
import type { EndcapApp } from './app.ts';
import { type ActionDialog, Fields } from './dialog.ts';
import { marked } from './selectors.ts';

/** A preview page: its choices, and the document in its frame. */
export class Preview {
  readonly element: Locator;
  readonly frame: FrameLocator;

  constructor(private readonly app: EndcapApp) {
    this.element = app.page.locator('[data-preview] iframe');
    this.frame = this.element.contentFrame();
  }

  async choose(values: Record<string, string>): Promise<void> {
    await new Fields(this.app.page.locator('[data-parameters]')).fill(values);
    await this.app.settled();
  }

  part(name: string): Locator {
    return this.frame.locator(marked('part', name));
  }

  /** A value that opens a dialog. */
  value(property: string): Locator {
    return this.frame.locator(marked('edit', property));
  }

  async edit(property: string): Promise<ActionDialog> {
    // A click just after scrolling can miss a frame that is in a process of its own; a key cannot.
    await this.value(property).press('Enter');
    return this.app.dialog;
  }
}
