import type { Locator } from '@playwright/test';
import { marked } from './selectors.ts';

/** The editor of a list or link collection in a dialog. Entries count from 0. */
export class EntryList {
  readonly entries: Locator;

  constructor(readonly root: Locator) {
    this.entries = root.locator('ol').first().locator('> [data-entry]');
  }

  /** An entry's input; in a list of groups, that of the named member. */
  input(index: number, member?: string): Locator {
    return this.part(index, member).locator('input, select, textarea, [contenteditable]').first();
  }

  error(index: number, member?: string): Locator {
    return this.part(index, member).locator('[data-error]');
  }

  /** Adds an entry, and types its text or those of its members. */
  async add(texts: string | Record<string, string> = {}): Promise<void> {
    await this.root.locator(marked('command', 'add-entry')).last().click();
    const index = (await this.entries.count()) - 1;
    if (typeof texts === 'string') return this.input(index).fill(texts);
    for (const [member, text] of Object.entries(texts)) await this.input(index, member).fill(text);
  }

  move(index: number, direction: 'up' | 'down'): Promise<void> {
    return this.press(index, `move-${direction}`);
  }

  remove(index: number): Promise<void> {
    return this.press(index, 'remove-entry');
  }

  private press(index: number, command: string): Promise<void> {
    return this.entries.nth(index).locator(marked('command', command)).last().click();
  }

  private part(index: number, member?: string): Locator {
    return member ? this.entries.nth(index).locator(marked('member', member)) : this.entries.nth(index);
  }
}
