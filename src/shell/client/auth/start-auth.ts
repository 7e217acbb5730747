import { observable } from '../../ui/observable.ts';
import type { Config } from '../config.ts';
import type { Auth, AuthState } from './auth.ts';
import { LocalAuth } from './local-auth.ts';

function withoutSignIn(): Auth {
  return {
    state: observable<AuthState>({ status: 'signedIn', userName: '' }),
    accessToken: () => Promise.resolve(undefined),
    expire: () => undefined,
  };
}

export async function startAuth(config: Config, locale: () => string): Promise<Auth> {
  return config.SignIn === 'local' ? new LocalAuth(config, locale).restore() : withoutSignIn();
}
