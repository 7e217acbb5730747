import type { Observable } from '../../ui/observable.ts';

export interface AuthState {
  /** `expired` keeps the app on screen, with whatever was typed, and asks for a new sign-in over it. */
  status: 'signedIn' | 'signedOut' | 'expired';
  userName: string;
}

export interface Auth {
  state: Observable<AuthState>;
  accessToken(): Promise<string | undefined>;
  /** The engine answered 401. */
  expire(): void;
  signOut?(): Promise<void>;
  /** Leaves the page for an identity server, and comes back to the same address. */
  redirectToSignIn?(): Promise<void>;
}
