import { COUNT_HEADER, LOCALE_HEADER, TIME_ZONE_HEADER } from '../extensions.ts';
import { decodeFile } from '../files.ts';
import { isRecord } from '../json.ts';
import { ROWS_HEADER } from '../packed-rows.ts';
import type { SheetResult, SheetSave } from '../sheet.ts';
import type { Command, EntityView, SearchRequest, ViewRequest } from '../types.ts';
import { hasFailed, isError, viewIn } from './commands.ts';
import type { Dialect } from './config.ts';
import type { Connection } from './connection.ts';
import { actionRequest, viewRequest } from './dialect.ts';
import { Failure } from './errors.ts';
import { type HttpRequest, refusal } from './http.ts';
import { asSent, looksLikeView, readCommand, readMessages, readView } from './received.ts';

/** What the user chose that changes the engine's answers. */
export interface Scope {
  environment: string;
  language: string;
  locale: string;
  timeZone?: string;
}

export type VersionedRequest = Partial<ViewRequest> & { entityVersion?: number };

/** The protocol's operations, in one scope. */
export class EngineClient {
  constructor(
    readonly connection: Connection,
    readonly scope: Scope,
  ) {}

  dialect(): Promise<Dialect> {
    return this.connection.dialect(this.headers());
  }

  async toolsView(name: 'Navigation' | 'Environments' | 'Languages', signal?: AbortSignal): Promise<EntityView> {
    const headers = name === 'Environments' ? { Environment: 'GlobalEnvironment' } : undefined;
    return expectView(await this.send({ method: 'GET', path: `/api/Get${name}View()`, headers, signal }));
  }

  async view({ entityVersion, ...request }: VersionedRequest, signal?: AbortSignal): Promise<EntityView> {
    const { entityId = '', viewName = '', forAction = '', itemId = '' } = request;
    const message = viewRequest(await this.dialect(), {
      entityId,
      viewName,
      forAction,
      itemId,
    });
    return expectView(await this.send({ ...message, headers: this.versionHeader(entityVersion), signal }));
  }

  /** Sends a view once. A refusal is a command like any other. */
  async submit(view: EntityView, signal?: AbortSignal): Promise<Command> {
    const message = actionRequest(await this.dialect(), asSent(view));
    return this.command({ ...message, headers: this.versionHeader(view.EntityId ? view.EntityVersion : 0), signal });
  }

  /** Submits a view that only reads, such as a search, and gives the view that comes back. */
  async ask(view: EntityView, signal?: AbortSignal): Promise<EntityView | undefined> {
    return resultOf(await this.submit(view, signal));
  }

  async search(body: SearchRequest, signal?: AbortSignal): Promise<EntityView | undefined> {
    const headers = { [COUNT_HEADER]: 'rough' };
    return resultOf(await this.command({ method: 'POST', path: '/api/Search()', headers, body, signal }));
  }

  async upload(path: string, file: File): Promise<EntityView | undefined> {
    return resultOf(
      await this.command({
        method: 'POST',
        path: `${ownPath(path)}?name=${encodeURIComponent(file.name)}`,
        body: file,
      }),
    );
  }

  /** Gives the value for a `File` property. */
  async uploadFile(path: string, file: File, watch: Pick<HttpRequest, 'signal' | 'onProgress'>): Promise<string> {
    const address = `${ownPath(path)}?name=${encodeURIComponent(file.name)}`;
    const value = JSON.stringify(await this.send({ method: 'POST', path: address, body: file, ...watch }));
    if (decodeFile(value)) return value;
    throw new Failure('server', { status: 200, url: this.connection.config.EngineUri + path });
  }

  /** Gives what became of each row. */
  async saveSheet(path: string, body: SheetSave): Promise<SheetResult[]> {
    const json = await this.send({ method: 'POST', path: ownPath(path), body });
    if (isRecord(json) && Array.isArray(json.Rows)) return json.Rows as SheetResult[];
    throw new Failure('server', { status: 200, url: this.connection.config.EngineUri + path });
  }

  taskStatus(taskId: number, signal?: AbortSignal): Promise<Command> {
    const poll = (root: string): Promise<Command> =>
      this.command({ method: 'GET', path: `/${root}/CheckCommandStatus(taskId=${taskId})`, signal });
    return poll('api').catch((error: unknown) => {
      if (error instanceof Failure && error.details.status === 404) return poll('commerceops');
      throw error;
    });
  }

  private async command(request: HttpRequest): Promise<Command> {
    const json = await this.send(request);
    if (!isRecord(json))
      throw new Failure('server', { status: 200, url: this.connection.config.EngineUri + request.path });
    return readCommand(json);
  }

  private send(request: HttpRequest): Promise<unknown> {
    return this.connection.send({ ...request, headers: { ...this.headers(), ...request.headers } });
  }

  private headers(): Record<string, string> {
    const { ShopName, Currency } = this.connection.config;
    const { environment, language, locale, timeZone = 'UTC' } = this.scope;
    return {
      Environment: environment,
      ShopName,
      Language: language,
      Currency,
      [LOCALE_HEADER]: locale,
      [TIME_ZONE_HEADER]: timeZone,
      [ROWS_HEADER]: 'packed',
    };
  }

  private versionHeader(version: number | undefined): Record<string, string> {
    return version ? { [this.connection.config.EntityVersionHeader]: String(version) } : {};
  }
}

/** A path that came in a view must not turn the engine's address into another host's. */
function ownPath(path: string): string {
  return path.startsWith('/') ? path : `/${path}`;
}

function expectView(json: unknown): EntityView {
  const errors = isRecord(json) ? readMessages(json).filter(isError) : [];
  if (errors.length > 0) throw refusal(errors);
  if (!isRecord(json) || !(looksLikeView(json) || 'Name' in json)) throw new Failure('notFound');
  return readView(json);
}

function resultOf(command: Command): EntityView | undefined {
  if (hasFailed(command)) throw refusal(command.Messages);
  return viewIn(command);
}
