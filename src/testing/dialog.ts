import { expect, type Locator, type Page } from '@playwright/test';
import { EntryList } from './entry-list.ts';
import { marked } from './selectors.ts';

/** Text as a user would type it, a choice's `Name`, a tick, several choices or tags, or a suggestion to pick. */
export type FieldValue = string | boolean | string[] | { search: string; pick: string };

/** Some fields of a dialog: all of them, or one row of a grid. */
export class Fields {
  constructor(readonly root: Locator) {}

  field(name: string): Locator {
    return this.root.locator(marked('property', name));
  }

  input(name: string): Locator {
    return this.field(name).locator('input, select, textarea, [contenteditable]').first();
  }

  error(name: string): Locator {
    return this.field(name).locator('[data-error]');
  }

  list(name: string): EntryList {
    return new EntryList(this.field(name));
  }

  async fill(values: Record<string, FieldValue>): Promise<void> {
    for (const [name, value] of Object.entries(values)) await this.fillOne(name, value);
  }

  /** Chooses a file for a `File` field, by its path or its content, and waits until it is uploaded. */
  async upload(name: string, file: Parameters<Locator['setInputFiles']>[0]): Promise<void> {
    await this.field(name).locator('[type=file]').setInputFiles(file);
    await expect(this.field(name).locator('[data-file=ready]')).toBeVisible();
  }

  private async fillOne(name: string, value: FieldValue): Promise<void> {
    const input = this.input(name);
    const kind = await input.evaluate(async (element: HTMLInputElement) => {
      if (element.role === 'combobox') {
        // Suggestions close when the dialog scrolls, so the scrolling must be over before typing opens them.
        element.scrollIntoView({ block: 'center' });
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      }
      return element.type as string | undefined;
    });
    if (typeof value === 'boolean') return input.setChecked(value);
    if (Array.isArray(value)) return kind === 'checkbox' ? this.tick(name, value) : this.setEntries(name, value, kind);
    if (typeof value === 'object') {
      // Scrolling closes the suggestions, and is reported a frame late.
      await input.scrollIntoViewIfNeeded();
      await input.evaluate(() => new Promise(requestAnimationFrame));
      await input.fill(value.search);
      return this.root.page().getByRole('listbox').locator(marked('value', value.pick)).click();
    }
    if (kind === 'radio')
      return this.field(name)
        .locator(`input[value=${JSON.stringify(value)}]`)
        .check();
    if (kind === 'select-one') await input.selectOption({ value });
    else await input.fill(value);
  }

  private async tick(name: string, names: string[]): Promise<void> {
    for (const box of await this.field(name).getByRole('checkbox').all())
      await box.setChecked(names.includes((await box.getAttribute('value')) ?? ''));
  }

  private async setEntries(name: string, entries: string[], kind: string | undefined): Promise<void> {
    if (kind === 'textarea') return this.input(name).fill(entries.join('\n'));
    const removers = this.field(name).getByRole('button');
    while ((await removers.count()) > 0) await removers.first().click();
    for (const entry of entries) {
      await this.input(name).fill(entry);
      await this.input(name).press('Enter');
    }
  }
}

/** The dialog of the action that is open. */
export class ActionDialog extends Fields {
  constructor(page: Page) {
    super(page.locator('[data-dialog]:not([data-dialog^="endcap:"])'));
  }

  /** A row of a grid: by the value of its first read-only cell, or by position from 0. */
  row(key: string | number): Fields {
    return new Fields(
      typeof key === 'number' ? this.root.locator('[data-row]').nth(key) : this.root.locator(marked('row', key)),
    );
  }

  /** A child view that has fields of its own. */
  section(viewName: string): Fields {
    return new Fields(this.root.locator(marked('view', viewName)));
  }

  button(
    command: 'submit' | 'cancel' | 'back' | 'close' | 'add-row' | 'compare' | 'merge' | 'restart' | 'stop',
  ): Locator {
    return this.root.locator(marked('command', command));
  }

  /** After a conflict: a field that both sides changed, with both values. */
  collision(name: string): Locator {
    return this.root.locator(marked('collision', name));
  }

  /** Settles a conflict, and returns to the form. A field that is not named keeps the user's value. */
  async merge(choices: Record<string, 'theirs' | 'mine'> = {}): Promise<void> {
    for (const [name, side] of Object.entries(choices))
      await this.collision(name).locator(`[data-side=${side}] input`).check();
    await this.button('merge').click();
  }

  /** Fills in and submits, without waiting for what follows. */
  async submit(values: Record<string, FieldValue> = {}): Promise<void> {
    await this.fill(values);
    await this.button('submit').click();
  }

  /** Submits a step, and waits for the next. */
  async next(values: Record<string, FieldValue> = {}): Promise<void> {
    const form = this.root.locator('[data-step-number]');
    const number = Number(await form.getAttribute('data-step-number'));
    await this.submit(values);
    await expect(form).toHaveAttribute('data-step-number', String(number + 1));
  }

  /** Submits the last step, and waits until the page shows the result. */
  async save(values: Record<string, FieldValue> = {}): Promise<void> {
    await this.submit(values);
    await expect(this.root).toHaveCount(0);
    await settled(this.root.page());
  }
}

/** Waits until no page or list is loading. */
export async function settled(page: Page): Promise<void> {
  // The address changes before the page that it names is drawn, so the two are compared.
  const isSettled = (): boolean => {
    const main = document.querySelector<HTMLElement>('main[data-settled]');
    const { key = 'default' } = (history.state ?? {}) as { key?: string };
    return main?.dataset.settled === key && !main.querySelector('[aria-busy=true]');
  };
  await page.waitForFunction(isSettled, undefined, { polling: 25 });
}
