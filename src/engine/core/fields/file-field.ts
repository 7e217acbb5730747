import { randomUUID } from 'node:crypto';
import { decodeFile, encodeFile, type FileValue, hasExtension } from '../../../protocol/files.ts';
import { makePolicy } from '../../../protocol/policies.ts';
import { ORIGINAL_TYPES } from '../../../protocol/values.ts';
import type { Roles } from '../access.ts';
import { readOnlyEnvironment } from '../actions/availability.ts';
import type { Context } from '../context.ts';
import type { Route } from '../plugin.ts';
import { refuse, Refusal, refuseValue } from '../refusal.ts';
import { type Field, type FieldOptions, type Fields, InvalidValue } from './field.ts';

const UI_TYPE = 'File';
const MAX_NAME_LENGTH = 200;

export function file(options: FieldOptions = {}): Field<FileValue | undefined> {
  return {
    ...options,
    uiType: UI_TYPE,
    originalType: ORIGINAL_TYPES.text,
    empty: undefined,
    encode: (value) => (value ? encodeFile(value) : ''),
    decode(submitted) {
      const value = decodeFile(submitted);
      if (!value) throw new InvalidValue('files.NotAFile');
      return value;
    },
  };
}

export interface UploadRules {
  /** The route is `POST /api/<name>()?name=<the file's name>`, with the bytes as its body. */
  name: string;
  roles: Roles;
  /** In lower case, with their dots. */
  extensions: string[];
  maxBytes: number;
}

/** A route that takes files, and the field in which a form asks for one. The route answers with the field's value. */
export function defineUpload({ name: routeName, roles, extensions, maxBytes }: UploadRules): {
  route: Route;
  field: typeof file;
} {
  const path = `/api/${routeName}()`;
  const policy = makePolicy('UploadPolicy', { Path: path, Accept: extensions, MaxBytes: maxBytes });
  const handle: Route['handle'] = async (ctx, { query, body }) => {
    const obstacle = readOnlyEnvironment(ctx);
    if (obstacle) throw new Refusal('forbidden', [obstacle]);
    const name = (query.name ?? '')
      .replace(/^.*[\\/]|\p{Cc}/gsu, '')
      .trim()
      .slice(-MAX_NAME_LENGTH);
    if (!hasExtension(name, extensions)) throw refuse('malformed', 'files.WrongKind', { name, extensions });
    if (!(body instanceof Uint8Array) || body.length === 0) throw refuse('malformed', 'files.Empty', { name });
    const id = randomUUID();
    const stored = { id, name, contentType: 'application/octet-stream', owner: ctx.user.name, bytes: body };
    await ctx.store.files.add(stored, ctx.now);
    return { json: { Id: id, Name: name, Size: body.length } satisfies FileValue };
  };
  return {
    route: { method: 'POST', path, roles, maxBodyBytes: maxBytes, handle },
    field: (options = {}) => file({ ...options, policies: [policy, ...(options.policies ?? [])] }),
  };
}

/** A stored file of this user's. Another's is no different from one that does not exist. */
export async function findOwnFile(ctx: Context, id: string): Promise<FileValue | undefined> {
  const entry = await ctx.store.files.entry(id);
  return entry?.owner === ctx.user.name ? { Id: id, Name: entry.name, Size: entry.size } : undefined;
}

/** Holds each submitted file to its owner, and takes its name and size from the store. */
export async function withOwnFiles(
  ctx: Context,
  fields: Fields,
  values: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  const checked = { ...values };
  for (const [name, field] of Object.entries(fields)) {
    if (field.uiType !== UI_TYPE || field.readOnly || !values[name]) continue;
    checked[name] = await findOwnFile(ctx, (values[name] as FileValue).Id);
    if (!checked[name]) throw refuseValue(name, 'files.UploadAgain');
  }
  return checked;
}
