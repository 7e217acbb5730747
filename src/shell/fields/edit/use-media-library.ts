import { useMutation, useQuery } from '@tanstack/react-query';
import i18next from 'i18next';
import type { ExtensionPolicies } from '../../../protocol/extensions.ts';
import {
  MEDIA_PAGE_SIZE,
  MEDIA_SEARCH,
  type MediaItem,
  mediaItem,
  mediaItems,
  mediaRequest,
} from '../../../protocol/client/adapters/media.ts';
import { countOf } from '../../../protocol/client/adapters/paging.ts';
import { Failure } from '../../../protocol/client/errors.ts';
import { engineQuery } from '../../client/queries.ts';
import { useClient } from '../../shell-context.ts';

export interface MediaPage {
  items: MediaItem[] | undefined;
  hasMore: boolean;
  error: Error | null;
}

export function useMediaPage(term: string, page: number): MediaPage {
  const client = useClient();
  const { data, error } = useQuery(
    engineQuery(client, ['media', term, page], async (signal) => {
      const form = await client.view({ viewName: MEDIA_SEARCH, forAction: MEDIA_SEARCH }, signal);
      const results = await client.ask(mediaRequest(form, term, page), signal);
      return { items: mediaItems(results), count: countOf(results) };
    }),
  );
  const hasMore =
    data?.count === undefined ? data?.items.length === MEDIA_PAGE_SIZE : data.count > (page + 1) * MEDIA_PAGE_SIZE;
  return { items: data?.items, hasMore, error };
}

export interface Upload {
  upload: (file: File) => void;
  isUploading: boolean;
  error: Error | null;
}

export function useUpload(
  policy: ExtensionPolicies['UploadPolicy'] | undefined,
  onUploaded: (item: MediaItem) => void,
): Upload {
  const client = useClient();
  const { mutate, isPending, error } = useMutation({
    networkMode: 'always',
    async mutationFn(file: File) {
      if (!policy) return;
      if (file.size > policy.MaxBytes)
        throw new Failure('refused', {
          reason: i18next.t('media.tooLarge', { name: file.name, max: policy.MaxBytes / 2 ** 20 }),
        });
      const stored = await client.upload(policy.Path, file);
      if (stored) onUploaded(mediaItem(stored));
    },
  });
  return { upload: mutate, isUploading: isPending, error };
}
