import { createHash, randomBytes } from 'node:crypto';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { User } from '../core/access.ts';
import { refuse } from '../core/refusal.ts';
import type { Session } from '../store/account-store.ts';
import type { Store } from '../store/store.ts';
import { DEMO_USERS } from './accounts.ts';
import { issuerTokenOf } from './issuer-sign-in.ts';
import type { Issuer } from './issuer.ts';
import { bearerOf, isHttps } from './request.ts';

export const SESSION_SECONDS = 12 * 60 * 60;
const SESSION_COOKIE = 'endcap_session';
const ANTI_FORGERY_COOKIE = 'XSRF-TOKEN';

const newSecret = (): string => randomBytes(32).toString('base64url');
const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** With the hash that the password was checked against, where it was. */
type SigningIn = User & { passwordHash?: string };

/** Sign-ins, by cookie or bearer token. Only hashes of the tokens are stored. */
export class Sessions {
  constructor(
    private readonly store: Store,
    private readonly isDemo: boolean,
    private readonly issuer?: Issuer,
  ) {}

  async open(user: SigningIn, kind: Session['kind']): Promise<{ token: string; antiForgery: string }> {
    const [token, antiForgery] = [newSecret(), newSecret()];
    const expiresAt = new Date(Date.now() + SESSION_SECONDS * 1000).toISOString();
    const session = { tokenHash: hashOf(token), userName: user.name, kind, antiForgery, expiresAt };
    await this.store.transaction(async ({ accounts }) => {
      // Checking a password takes a while, in which it may have been replaced.
      if (user.passwordHash && (await accounts.find(user.name))?.passwordHash !== user.passwordHash)
        throw refuse('unauthenticated', 'messages.WrongPassword');
      await accounts.addSession(session, new Date().toISOString());
    });
    return { token, antiForgery };
  }

  async openInBrowser(reply: FastifyReply, user: SigningIn, kind: 'cookie' | 'demo'): Promise<void> {
    const { token, antiForgery } = await this.open(user, kind);
    const options = { path: '/', sameSite: 'lax', secure: isHttps(reply.request), maxAge: SESSION_SECONDS } as const;
    reply
      .setCookie(SESSION_COOKIE, token, { ...options, httpOnly: true })
      .setCookie(ANTI_FORGERY_COOKIE, antiForgery, options);
  }

  async close(reply: FastifyReply): Promise<void> {
    const session = await this.find(reply.request);
    if (session) {
      requireOwnPage(reply.request, session);
      await this.store.accounts.removeSession(session.tokenHash);
    }
    reply.clearCookie(SESSION_COOKIE, { path: '/' }).clearCookie(ANTI_FORGERY_COOKIE, { path: '/' });
  }

  /** Roles are read anew for each request, so a change to them holds at once. */
  async userOf(request: FastifyRequest): Promise<User | undefined> {
    const session = await this.find(request);
    if (!session) {
      const token = issuerTokenOf(request);
      return token ? this.issuer?.userOf(token) : undefined;
    }
    requireOwnPage(request, session);
    if (session.kind === 'demo')
      return this.isDemo ? DEMO_USERS.find(({ name }) => name === session.userName) : undefined;
    const account = await this.store.accounts.find(session.userName);
    return account && { name: account.name, roles: account.roles };
  }

  private async find(request: FastifyRequest): Promise<Session | undefined> {
    const bearer = bearerOf(request);
    const token = bearer ?? request.cookies[SESSION_COOKIE];
    const session = token ? await this.store.accounts.findSession(hashOf(token), new Date().toISOString()) : undefined;
    return (session?.kind === 'bearer') === (bearer !== undefined) ? session : undefined;
  }
}

/** A browser sends cookies for any site's requests, but only our own page can read the anti-forgery value. */
function requireOwnPage(request: FastifyRequest, session: Session): void {
  if (session.kind === 'bearer' || request.method === 'GET' || request.method === 'HEAD') return;
  const sent = String(request.headers['x-xsrf-token'] ?? '');
  if (hashOf(sent) !== hashOf(session.antiForgery)) throw refuse('forbidden', 'messages.AntiForgeryFailed');
}
