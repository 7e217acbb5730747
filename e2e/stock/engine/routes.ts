import { refuse, view } from './build.ts';
import { command, pollTask } from './command.ts';
import { search } from './content/search.ts';
import { findEntity, readForm, readPage, runAction, stamp, versionsOf } from './dispatch.ts';
import { statusPage } from './faults.ts';
import { json, odataError, type Reply } from './http.ts';
import { createLedger } from './integrity.ts';
import { isObject, read, write } from './json.ts';
import { translate } from './terms.ts';
import { environments, languages, navigation } from './tools-views.ts';
import type { EngineOptions, Fields, LoggedRequest, State, View } from './types.ts';

type Handler = (request: LoggedRequest, body: Fields) => Reply;

const ok = (value: unknown) => json(200, write(value));

function checkParameters(body: Fields, required: string[], optional: string[] = []) {
  const wrong =
    required.find((name) => !(name in body)) ??
    Object.keys(body).find((name) => ![...required, ...optional].includes(name) || typeof body[name] !== 'string');
  return wrong ? json(400, JSON.stringify({ [wrong]: ['The input was not valid.'] })) : undefined;
}

function parse(text: string) {
  try {
    return read(text);
  } catch {
    return undefined;
  }
}

export function createRouter(options: EngineOptions, state: State, url: string) {
  const { dialect } = options;
  const ledger = createLedger();

  function issue(outgoing: View, { headers }: LoggedRequest) {
    const translated = translate(outgoing, String(headers.language));
    ledger.record(translated);
    return translated;
  }

  function contextFor({ headers }: LoggedRequest, entityId: unknown, itemId: unknown) {
    const version = options.ignoreVersionHeader ? undefined : Number(headers.entityversion);
    const entity = findEntity(state, String(entityId ?? ''), version);
    return entity && { state, dialect, url, entity, itemId: String(itemId ?? '') };
  }

  const getEntityView: Handler = (request, body) => {
    const refusal = checkParameters(body, ['entityId', 'viewName', 'forAction'], ['itemId']);
    if (refusal) return refusal;
    const name = String(body.viewName);
    const context = contextFor(request, body.entityId, body.itemId);
    const found =
      context && (body.forAction ? readForm(context, name, String(body.forAction)) : readPage(context, name));
    if (!found) return ok(view(name, { Properties: [], ChildViews: [] }));
    const annotation = { '@odata.context': `${url}/Api/$metadata#Sitecore.Commerce.EntityViews.EntityView` };
    return ok(issue({ ...annotation, ...stamp(found, context.entity) }, request));
  };

  const doAction: Handler = (request, body) => {
    const bare = dialect === '9' ? body : Object.keys(body).length === 1 && body.entityView;
    if (!isObject(bare) || typeof bare.Name !== 'string') {
      return odataError(400, dialect === '9' ? 'The body must be a view.' : "The one parameter is 'entityView'.");
    }
    const submitted = bare as View;
    const objection = ledger.objection(submitted);
    if (objection) return odataError(400, objection);
    const context = contextFor(request, submitted.EntityId, submitted.ItemId);
    if (!context)
      return ok(command(dialect, refuse(`'${submitted.EntityId}' was not found.`, 'Error', 'EntityNotFound')));
    const outcome = runAction(context, submitted);
    // Only the root of an answer has a context annotation.
    const next = outcome.view && { ...stamp(outcome.view, context.entity), '@odata.context': undefined };
    return ok(command(dialect, { ...outcome, view: next && issue(next, request) }));
  };

  const searchIndex: Handler = (_, body) => {
    const refusal = checkParameters(body, ['scope', 'term', 'filter', 'orderBy', 'skip', 'top']);
    if (refusal) return refusal;
    const { scope, term, orderBy, skip, top } = body as Record<string, string>;
    return ok(command(dialect, search(state, scope, { Term: term, OrderBy: orderBy, Skip: skip, Top: top })));
  };

  const findVersions: Handler = (_, body) =>
    checkParameters(body, ['typeName', 'entityId']) ??
    ok({
      value: versionsOf(state, String(body.entityId)).map((each) => ({
        Id: each.id,
        Version: each.version,
        EntityVersion: each.entityVersion,
        Published: each.values.State === 'Approved',
      })),
    });

  const routes: Record<string, Handler> = {
    'GET /api/getnavigationview()': (request) => ok(issue(navigation(), request)),
    'GET /api/getenvironmentsview()': () => ok(environments(dialect)),
    'GET /api/getlanguagesview()': () => ok(languages(dialect)),
    'GET /api/getclienttoken()': () => ok({ value: 'stand-in-client-token' }),
    'POST /api/search()': searchIndex,
    ...(dialect === '9'
      ? { 'PUT /api/getentityview()': getEntityView, 'PUT /api/douxaction()': doAction }
      : {
          'POST /api/getentityview()': getEntityView,
          'POST /api/doaction()': doAction,
          'POST /api/douxaction()': doAction,
          'POST /api/findentityversions()': findVersions,
        }),
  };

  return (request: LoggedRequest): Reply => {
    const path = request.path.toLowerCase();
    const poll = /^\/(api|commerceops)\/checkcommandstatus\(taskid=(\d+)\)$/.exec(path);
    if (poll && request.method === 'GET') {
      const status = (dialect === '10' || poll[1] === 'commerceops') && pollTask(state, dialect, Number(poll[2]));
      return status ? ok(status) : statusPage(404);
    }
    const handler = routes[`${request.method} ${path}`];
    if (!handler) {
      return statusPage(dialect === '9' && /^\/api\/(getentityview|douxaction|doaction)\(\)$/.test(path) ? 405 : 404);
    }
    if (request.method === 'GET') return handler(request, {});
    if (!request.headers['content-type']?.startsWith('application/json')) return statusPage(415);
    const body = parse(request.body);
    return isObject(body) ? handler(request, body) : odataError(400, 'The body is not a JSON object.');
  };
}
