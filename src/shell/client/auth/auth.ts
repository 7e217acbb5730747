import type { Credentials } from '../../../protocol/client/connection.ts';
import type { Observable } from '../../ui/observable.ts';

export interface AuthState {
  /** `expired` keeps the app on screen, with whatever was typed, and asks for a new sign-in over it. */
  status: 'signedIn' | 'signedOut' | 'expired';
  userName: string;
}

export interface Auth extends Credentials {
  state: Observable<AuthState>;
  /** The user has just come back from signing in again, and was in the middle of something. */
  wasInterrupted?: boolean;
  signOut?(): Promise<void>;
  /** Leaves the page for an identity server, and comes back to the same address. */
  redirectToSignIn?(): Promise<void>;
}
