import {
  BUSINESS_USER,
  cell,
  type Context,
  file,
  type FileEntry,
  refuse,
  type Route,
  runsOf,
  type ViewProperty,
} from '../../core/index.ts';
import { mayDownload } from './model.ts';

const PATH = '/api/files';

/** A stored file's name and size, as a link that saves it. */
export function downloadCell(ctx: Context, { id, name, size }: FileEntry): ViewProperty {
  const value = { Id: id, Name: name, Size: size, Path: `${PATH}/${encodeURIComponent(id)}` };
  return cell(ctx, 'File', file({ label: 'runs.File' }), value);
}

/** A file is its owner's, and open to those who may see the run that made it, unless its job says otherwise. */
export const downloadRoute: Route = {
  method: 'GET',
  path: `${PATH}/:id`,
  roles: [BUSINESS_USER],
  async handle(ctx, { params: { id = '' } }) {
    const stored = await ctx.store.files.find(id);
    const run = stored?.runId ? await runsOf(ctx).find(stored.runId) : undefined;
    if (!stored || !(stored.owner === ctx.user.name || (run && mayDownload(ctx, run))))
      throw refuse('notFound', 'files.NotFound');
    return { bytes: stored.bytes, contentType: stored.contentType, fileName: stored.name };
  },
};
