import { type Choice, choice, type Context, type Field, InvalidValue } from '../../core/index.ts';
import { recordIdOf } from './addresses.ts';
import { childrenOf } from './answers.ts';
import { readSource } from './calls.ts';
import { labelOf } from './mounts.ts';
import { type Provider, type SourceNode, TOP } from './provider.ts';

const MOST_FOLDERS = 1000;
const PAGE_SIZE = 100;

/** The folders that a node can move to, nearest to the top first. It cannot go into itself. */
export async function destinationField(ctx: Context, provider: Provider, moved: SourceNode): Promise<Field<string>> {
  const folders = [{ id: TOP, path: labelOf(ctx, provider), hasFolders: true }];
  await readSource(ctx, provider, async (call) => {
    for (const { id: parentId, path, hasFolders } of folders) {
      for (let skip = 0, more = hasFolders; more && folders.length < MOST_FOLDERS; skip += PAGE_SIZE) {
        call.signal.throwIfAborted();
        const { items, count } = await childrenOf(provider, call, { parentId, kind: 'folder', skip, top: PAGE_SIZE });
        for (const { id, title, hasFolders = true } of items)
          if (id !== moved.id) folders.push({ id, path: `${path} / ${title}`, hasFolders });
        more = items.length > 0 && skip + PAGE_SIZE < Math.min(count, MOST_FOLDERS);
      }
    }
  });
  const choices = folders.map(({ id, path }): Choice => ({ Name: recordIdOf(provider, id), DisplayName: path }));
  return {
    ...choice(choices, { required: true, label: 'providers.Destination' }),
    // These names may differ in case only.
    decode(submitted) {
      if (choices.some(({ Name }) => Name === submitted)) return submitted;
      throw new InvalidValue('providers.NoDestination');
    },
  };
}
