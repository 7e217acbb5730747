import { LOCALE_HEADER } from '../../../protocol/extensions.ts';
import { observable } from '../../ui/observable.ts';
import type { Config } from '../../../protocol/client/config.ts';
import { send } from '../../../protocol/client/http.ts';
import { browser } from '../browser.ts';
import type { Auth, AuthState } from './auth.ts';

export interface SessionInfo {
  userName: string | null;
  hasAccounts: boolean;
  demoAccounts: { name: string; label: string; description: string }[];
}

/** The embedded engine's own accounts. The token is in a cookie that script cannot read. */
export class LocalAuth implements Auth {
  readonly state = observable<AuthState>({ status: 'signedOut', userName: '' });

  constructor(
    private readonly config: Config,
    private readonly locale: () => string,
  ) {}

  async restore(): Promise<this> {
    const { userName } = await this.session();
    if (userName) this.state.set({ status: 'signedIn', userName });
    return this;
  }

  session(): Promise<SessionInfo> {
    return this.call('session');
  }

  /** Without a password, it is a demo account. */
  async signIn(username: string, password?: string): Promise<void> {
    const { userName } = await this.call(password === undefined ? 'demo' : 'sign-in', { username, password });
    const previous = this.state.get().userName;
    // Someone else must not find the last user's pages and dialogs.
    if (previous && previous !== userName) location.reload();
    else this.state.set({ status: 'signedIn', userName: userName ?? '' });
  }

  async signOut(): Promise<void> {
    await this.call('sign-out', {});
    location.assign(document.baseURI);
  }

  accessToken(): Promise<undefined> {
    return Promise.resolve(undefined);
  }

  expire(): void {
    if (this.state.get().status === 'signedIn') this.state.set({ ...this.state.get(), status: 'expired' });
  }

  private async call(name: string, body?: object): Promise<SessionInfo> {
    const headers = { [LOCALE_HEADER]: this.locale() };
    return (await send(browser, this.config, {
      method: body ? 'POST' : 'GET',
      path: `/auth/${name}`,
      headers,
      body,
    })) as SessionInfo;
  }
}
