import fastifyMultipart from '@fastify/multipart';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { COUNT_HEADER } from '../../protocol/extensions.ts';
import { isRecord } from '../../protocol/json.ts';
import {
  searchRequestSchema,
  submittedViewSchema,
  versionsRequestSchema,
  viewRequestSchema,
} from '../../protocol/schemas.ts';
import type { Command } from '../../protocol/types.ts';
import { requireRole, type User } from '../core/access.ts';
import { type Context, createContext } from '../core/context.ts';
import type { Engine } from '../core/engine.ts';
import { loadEntity } from '../core/entities/versions.ts';
import type { Route } from '../core/plugin.ts';
import { refuse, Refusal } from '../core/refusal.ts';
import { environmentsView, languagesView, navigationView } from '../core/views/tools.ts';
import { refusedCommand } from './errors.ts';
import { asAskedFor } from './packing.ts';
import { requireForm } from './multipart.ts';
import { addRoute } from './plugin-route.ts';
import { contextOf, contextOptions, header, readBody, requestedVersion } from './request.ts';
import type { Sessions } from './sessions.ts';

type Operation = (ctx: Context, request: FastifyRequest) => unknown;

const NOBODY: User = { name: '', roles: [] };

const READ = ['GET'];
/** 10.x posts; 9.x puts. */
const SEND = ['POST', 'PUT'];

function operations(engine: Engine): [name: string, methods: string[], Operation][] {
  /** As on a stock engine, a command that was understood but refused is still a 200. */
  const asCommand =
    (run: (ctx: Context, request: FastifyRequest) => Promise<Command>): Operation =>
    (ctx, request) =>
      run(ctx, request).catch((error: unknown) => {
        if (error instanceof Refusal && ['invalid', 'failed', 'notFound'].includes(error.kind))
          return refusedCommand(error, ctx.terms, request);
        throw error;
      });

  const doAction = asCommand((ctx, request) => {
    const { body } = request;
    const view = readBody(submittedViewSchema, isRecord(body) && 'entityView' in body ? body.entityView : body);
    if (!view.Action) throw refuse('malformed', 'messages.NoAction');
    return engine.doAction(ctx, { ...view, EntityVersion: view.EntityVersion || (requestedVersion(request) ?? 0) });
  });

  const search = asCommand((ctx, request) =>
    engine.search(ctx, readBody(searchRequestSchema, request.body), header(request, COUNT_HEADER) === 'rough'),
  );

  const findVersions: Operation = async (ctx, { body }) => {
    const entity = await loadEntity(ctx, readBody(versionsRequestSchema, body).entityId);
    const versions = ctx.audience === 'live' ? [entity] : await ctx.store.entities.versions(entity.Id);
    const value = versions
      .toReversed()
      .map(({ Id, FriendlyId, Name, DisplayName, Version, EntityVersion, Published, DateUpdated }) => ({
        ...{ '@odata.type': `#${ctx.registry.entityType(entity.Type).fullName}`, Id, FriendlyId, Name, DisplayName },
        ...{ Version, EntityVersion, Published, DateUpdated },
      }));
    return { value };
  };

  return [
    ['GetNavigationView', READ, navigationView],
    ['GetEnvironmentsView', READ, environmentsView],
    ['GetLanguagesView', READ, languagesView],
    [
      'GetEntityView',
      SEND,
      (ctx, request) => engine.getView(ctx, readBody(viewRequestSchema, request.body), requestedVersion(request)),
    ],
    ['DoAction', SEND, doAction],
    ['DoUxAction', SEND, doAction],
    ['Search', SEND, search],
    ['FindEntityVersions', SEND, findVersions],
  ];
}

/** The protocol's operations and the plugins' routes. Each needs a signed-in business user, unless it is anonymous. */
export function protocolRoutes(app: FastifyInstance, engine: Engine, sessions: Sessions): void {
  app.decorateRequest('context');
  // Before the body is read, so that a stranger cannot make the engine parse anything.
  const admit = (route?: Route) => async (request: FastifyRequest) => {
    const user = route?.isAnonymous ? NOBODY : await sessions.userOf(request);
    if (!user) throw refuse('unauthenticated', 'messages.SignInNeeded');
    await engine.refresh();
    const ignored = route?.isLiveOnly && { environment: undefined, effectiveDate: undefined, policyKeys: undefined };
    const options = { ...contextOptions(request), ...ignored };
    const ctx = user === NOBODY ? createContext(engine.services, user, options) : engine.context(user, options);
    if (route && user !== NOBODY) requireRole(ctx, route.roles);
    const obstacle = route?.obstacle?.(ctx);
    if (obstacle) throw new Refusal('forbidden', [obstacle]);
    if (route?.isMultipart) requireForm(request);
    request.setDecorator('context', route?.isLiveOnly ? { ...ctx, audience: 'live' } : ctx);
  };

  for (const [name, method, operation] of operations(engine)) {
    for (const url of [`/api/${name}()`, `/api/${name}`]) {
      app.route({
        method,
        url,
        onRequest: admit(),
        handler: async (request) => asAskedFor(request, await operation(contextOf(request), request)),
      });
    }
  }

  const routes = engine.services.registry.all('routes');
  for (const route of routes.filter(({ isMultipart }) => !isMultipart)) addRoute(app, route, admit(route));
  // In a scope of their own, so that every other route goes on refusing such forms.
  void app.register(async (scope) => {
    await scope.register(fastifyMultipart);
    for (const route of routes.filter(({ isMultipart }) => isMultipart)) addRoute(scope, route, admit(route));
  });
}
