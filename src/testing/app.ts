import { expect, type Locator, type Page } from '@playwright/test';
import { type PageAddress, pagePath } from '../protocol/paths.ts';
import { ActionDialog, settled } from './dialog.ts';
import { ActionOwner, Panel } from './panel.ts';
import { marked } from './selectors.ts';

export interface PreferenceChoices {
  locale?: string;
  timeZone?: string;
  theme?: 'system' | 'light' | 'dark';
  singleKeys?: boolean;
  developer?: boolean;
}

/** The shell in one tab, against any engine. */
export class EndcapApp {
  readonly dialog: ActionDialog;
  /** The page's heading, with the actions of the whole page. */
  readonly heading: ActionOwner;
  readonly title: Locator;
  readonly status: Locator;
  readonly toasts: Locator;
  /** The offers to resume a dialog that was left unsaved. */
  readonly drafts: Locator;

  /** `url` is where the shell is served, with any sub-path. */
  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    this.dialog = new ActionDialog(page);
    this.heading = new ActionOwner(page.locator('[data-page-heading]'));
    this.title = page.locator('main h1');
    this.status = page.locator('[data-status]');
    this.toasts = page.locator('[data-toasts]');
    this.drafts = page.locator('[data-draft]');
  }

  /** Signs in to the embedded engine. Without a password, it is a demo account. */
  async signIn(username: string, password?: string): Promise<void> {
    const path = password === undefined ? '/auth/demo' : '/auth/sign-in';
    await expect(await this.page.request.post(this.url + path, { data: { username, password } })).toBeOK();
  }

  async signOut(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.choose('user', 'sign-out')]);
  }

  /** An entity's id, a dashboard's view name, or a whole address. */
  async open(target: string | Partial<PageAddress>): Promise<void> {
    const named = (name: string): Partial<PageAddress> =>
      name.startsWith('Entity-') ? { entityId: name } : { viewName: name };
    await this.page.goto(this.url.replace(/\/$/, '') + pagePath(typeof target === 'string' ? named(target) : target));
    await this.settled();
  }

  /** Goes to a dashboard through the navigation. */
  async openTool(viewName: string): Promise<void> {
    const toggle = this.page.locator(marked('menu', 'tools'));
    if (await toggle.isVisible()) await toggle.click();
    await this.page.locator(marked('tool', viewName)).click();
    await expect(this.page).toHaveURL((url) => url.pathname.endsWith(pagePath({ viewName })));
    await this.settled();
  }

  view(name: string): Panel {
    return new Panel(this.page.locator('main').locator(marked('view', name)));
  }

  /** Types into the page's search box, and gives the results for that term. */
  async search(term: string): Promise<Panel> {
    await this.page.locator('[data-search-term]').fill(term);
    await expect(this.page.locator('[data-results-for]')).toHaveAttribute('data-results-for', term.trim());
    return this.view('SearchResults');
  }

  chooseEnvironment(name: string): Promise<void> {
    return this.choose('environment', name).then(() => this.settled());
  }

  chooseContentLanguage(tag: string): Promise<void> {
    return this.choose('language', tag).then(() => this.settled());
  }

  async chooseVersion(version: number): Promise<void> {
    await this.choose('versions', String(version));
    await expect(this.page.locator('[data-page]')).toHaveAttribute('data-entity-version', String(version));
  }

  async setPreferences({ locale, ...others }: PreferenceChoices): Promise<void> {
    await this.choose('user', 'preferences');
    const dialog = this.page.locator('[data-dialog="endcap:preferences"]');
    if (locale) {
      await dialog.locator('[name=locale]').selectOption('other');
      await dialog.locator('[name=tag]').fill(locale);
    }
    for (const [name, value] of Object.entries(others)) {
      const input = dialog.locator(`[name=${name}]`);
      await (typeof value === 'boolean' ? input.setChecked(value) : input.selectOption({ value }));
    }
    await dialog.locator(marked('command', 'submit')).click();
    await expect(dialog).toHaveCount(0);
    await this.settled();
  }

  /** Gives a workflow command, named by the state that it leads to. */
  async promote(nextState: string, comment?: string): Promise<void> {
    const dialog = await this.heading.start('PromoteToNextState');
    await dialog.save({ Command: nextState, ...(comment !== undefined && { Comment: comment }) });
  }

  async resumeDraft(actionName: string): Promise<ActionDialog> {
    await this.page.locator(marked('draft', actionName)).locator(marked('command', 'resume')).click();
    return this.dialog;
  }

  /** Answers "Discard your changes?" or "Leave without saving?". */
  async answerPrompt(answer: 'stay' | 'go'): Promise<void> {
    await this.page.locator(marked('command', answer)).click();
  }

  /** Waits until no page or list is loading. */
  settled(): Promise<void> {
    return settled(this.page);
  }

  private async choose(menu: string, entry: string): Promise<void> {
    await this.page.locator(marked('menu', menu)).click();
    await this.page.getByRole('menu').locator(marked('entry', entry)).click();
  }
}
