import type { FastifyInstance, FastifyRequest } from 'fastify';
import * as v from 'valibot';
import { localeOf, type Services } from '../core/context.ts';
import { refuse } from '../core/refusal.ts';
import type { Account } from '../store/account-store.ts';
import { DEMO_USERS, userWithPassword } from './accounts.ts';
import { contextOptions, readBody } from './request.ts';
import { SESSION_SECONDS, type Sessions } from './sessions.ts';
import { SignInLimits } from './sign-in-limits.ts';
import { TryLater } from './try-later.ts';

const credentials = v.object({ username: v.string(), password: v.string() });
const tokenRequest = v.partial(v.object({ grant_type: v.string(), ...credentials.entries }));
const small = { bodyLimit: 16 * 1024 };

/** Another site's form can post here, but not as JSON: this keeps it from signing a visitor in as someone else. */
function requireJson(request: FastifyRequest): void {
  if (!request.headers['content-type']?.startsWith('application/json'))
    throw refuse('malformed', 'messages.BodyNotAnObject');
}

export function signInRoutes(
  app: FastifyInstance,
  { store, terms }: Services,
  sessions: Sessions,
  isDemo: boolean,
): void {
  const limits = new SignInLimits(store);
  const accountFor = ({ ip }: FastifyRequest, name: string, password: string): Promise<Account | undefined> =>
    limits.attempt(ip, name, () => userWithPassword(store, name, password));

  app.get('/auth/session', async (request) => {
    const t = terms.translator(localeOf(contextOptions(request)));
    const demoUsers = isDemo ? DEMO_USERS : [];
    return {
      userName: (await sessions.userOf(request))?.name ?? null,
      hasAccounts: !(await store.accounts.isEmpty()),
      demoAccounts: demoUsers.map(({ name }) => ({
        name,
        label: t(`demoAccounts.${name}.label`),
        description: t(`demoAccounts.${name}.description`),
      })),
    };
  });

  app.post('/auth/sign-in', small, async (request, reply) => {
    requireJson(request);
    const { username, password } = readBody(credentials, request.body);
    const user = await accountFor(request, username, password);
    if (!user) throw refuse('unauthenticated', 'messages.WrongPassword');
    await sessions.openInBrowser(reply, user, 'cookie');
    return { userName: user.name };
  });

  app.post('/auth/demo', small, async (request, reply) => {
    requireJson(request);
    const { username } = readBody(v.pick(credentials, ['username']), request.body);
    const user = isDemo ? DEMO_USERS.find(({ name }) => name === username) : undefined;
    if (!user) throw refuse('notFound', 'messages.NoDemoAccount', { name: username });
    await sessions.openInBrowser(reply, user, 'demo');
    return { userName: user.name };
  });

  app.post('/auth/sign-out', small, async (_, reply) => {
    await sessions.close(reply);
    return { userName: null };
  });

  // OAuth 2.0's password grant, with that standard's error format.
  app.post('/connect/token', small, async (request, reply) => {
    const t = terms.translator(localeOf(contextOptions(request)));
    const { grant_type: grant, username = '', password = '' } = readBody(tokenRequest, request.body);
    if (grant !== 'password')
      return reply
        .status(400)
        .send({ error: 'unsupported_grant_type', error_description: t('messages.PasswordGrantOnly') });
    const user = await accountFor(request, username, password).catch((error: unknown) => {
      if (error instanceof TryLater) return error;
      throw error;
    });
    if (user instanceof TryLater) {
      reply.status(user.status).header('Retry-After', user.seconds);
      return { error: 'temporarily_unavailable', error_description: user.messages(t)[0]?.Text };
    }
    if (!user)
      return reply.status(400).send({ error: 'invalid_grant', error_description: t('messages.WrongPassword') });
    return {
      access_token: (await sessions.open(user, 'bearer')).token,
      token_type: 'Bearer',
      expires_in: SESSION_SECONDS,
    };
  });
}
