import { Failure } from '../../../protocol/client/errors.ts';
import { observable } from '../../ui/observable.ts';
import type { Auth, AuthState } from './auth.ts';
import { visitHidden } from './hidden-frame.ts';
import type { OidcFlow, Tokens } from './oidc-flow.ts';

const SIGNED_OUT = 'endcap.signedOut';
/** A token this close to its end may not last the request. */
const MARGIN = 2000;

const isAnswer = (): boolean => /[#?&]state=/.test(location.href) && /[#?&](code|id_token|error)=/.test(location.href);

function asFailure(error: unknown): never {
  if (error instanceof Failure) throw error;
  throw new Failure('signIn', { reason: error instanceof Error ? error.message : String(error) });
}

/** Sign-in at an identity server. Tokens stay in this tab, and are renewed out of sight before they run out. */
export class OidcAuth implements Auth {
  readonly state = observable<AuthState>({ status: 'signedOut', userName: '' });
  wasInterrupted = false;
  private tokens?: Tokens;
  private renewal?: Promise<void>;
  private timer?: number;
  private readonly key: string;

  constructor(private readonly flow: OidcFlow) {
    this.key = `endcap.tokens.${flow.id}`;
  }

  async restore(): Promise<this> {
    const stored = JSON.parse(sessionStorage.getItem(this.key) ?? 'null') as Tokens | null;
    if (isAnswer()) await this.complete();
    else if (stored && stored.expiresAt > Date.now() + MARGIN) this.adopt(stored);
    else if (!sessionStorage.getItem(SIGNED_OUT)) await this.redirectToSignIn();
    return this;
  }

  async accessToken(): Promise<string | undefined> {
    if (this.tokens && this.tokens.expiresAt < Date.now() + MARGIN) {
      await this.renew().catch(() => {
        this.askForSignIn();
        throw new Failure('unauthenticated');
      });
    }
    return this.tokens?.accessToken;
  }

  expire(): void {
    this.renew().catch(() => this.askForSignIn());
  }

  async redirectToSignIn(): Promise<void> {
    sessionStorage.removeItem(SIGNED_OUT);
    const departure = { returnTo: location.href, wasInterrupted: this.state.get().status === 'expired' };
    location.assign(await this.flow.signInUrl(departure, false).catch(asFailure));
  }

  async signOut(): Promise<void> {
    const { tokens } = this;
    clearTimeout(this.timer);
    this.tokens = undefined;
    sessionStorage.removeItem(this.key);
    // Otherwise coming back would go straight to the sign-in page.
    sessionStorage.setItem(SIGNED_OUT, 'true');
    const url = tokens && (await this.flow.signOutUrl(tokens).catch(() => undefined));
    location.assign(url ?? document.baseURI);
  }

  private async complete(): Promise<void> {
    const answer = location.href;
    // Tokens must not stay in the address bar or the history, whatever comes of them.
    history.replaceState(null, '', document.baseURI);
    const { tokens, departure } = await this.flow.complete(answer).catch(asFailure);
    history.replaceState(null, '', departure.returnTo);
    this.wasInterrupted = departure.wasInterrupted;
    this.adopt(tokens);
  }

  private adopt(tokens: Tokens): void {
    this.tokens = tokens;
    sessionStorage.setItem(this.key, JSON.stringify(tokens));
    if (this.state.get().status !== 'signedIn') this.state.set({ status: 'signedIn', userName: tokens.userName });
    clearTimeout(this.timer);
    // If this early try fails, the token is still good, and the next request tries again.
    const delay = Math.min(Math.max((tokens.expiresAt - Date.now()) * 0.75, 1000), 2 ** 31 - 1);
    this.timer = window.setTimeout(() => void this.renew().catch(() => undefined), delay);
  }

  private renew(): Promise<void> {
    this.renewal ??= this.fetchTokens()
      .then((tokens) => {
        // Someone else may have signed in at the server since, or this user out here.
        if (tokens.subject !== this.tokens?.subject) throw new Failure('unauthenticated');
        this.adopt(tokens);
      })
      .finally(() => (this.renewal = undefined));
    return this.renewal;
  }

  private async fetchTokens(): Promise<Tokens> {
    if (this.tokens?.refreshToken && this.flow.refresh) return this.flow.refresh(this.tokens);
    const url = await this.flow.signInUrl({ returnTo: '', wasInterrupted: false }, true);
    return (await this.flow.complete(await visitHidden(url))).tokens;
  }

  private askForSignIn(): void {
    sessionStorage.removeItem(this.key);
    if (this.tokens) this.state.set({ ...this.state.get(), status: 'expired' });
  }
}
