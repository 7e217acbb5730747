import { observable } from '../../ui/observable.ts';
import type { Config } from '../../../protocol/client/config.ts';
import { Failure } from '../../../protocol/client/errors.ts';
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
  const way = config.SignIn || (config.IdentityServerUri ? 'implicit' : 'none');
  if (way === 'local') return new LocalAuth(config, locale).restore();
  if (way === 'none') return withoutSignIn();
  if (!config.IdentityServerUri) throw new Failure('config', { problem: 'noIdentityServer' });
  // Browsers offer the cryptography that checks a sign-in to secure pages only.
  if (!isSecureContext) throw new Failure('signIn', { problem: 'insecure' });
  const { OidcAuth } = await import('./oidc-auth.ts');
  const flow =
    way === 'code' ? (await import('./code-flow.ts')).codeFlow : (await import('./implicit-flow.ts')).implicitFlow;
  return new OidcAuth(flow(config)).restore();
}
