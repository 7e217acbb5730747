import type { EntityView } from '../../types.ts';
import { valueOf, withValues } from '../../views.ts';

export const MEDIA_SEARCH = 'SearchMediaItems';
export const MEDIA_PAGE_SIZE = 18;

export interface MediaItem {
  id: string;
  name: string;
  imageUrl: string;
}

export function mediaRequest(form: EntityView, term: string, page: number): EntityView {
  const values = { Term: `${term}*`, Page: String(page), PageSize: String(MEDIA_PAGE_SIZE) };
  return { ...withValues(form, values), Action: form.Action || MEDIA_SEARCH };
}

const leavesOf = (view: EntityView): EntityView[] =>
  view.ChildViews.flatMap((child) => (child.ChildViews.length > 0 ? leavesOf(child) : child));

/** Inferred: the id is `ItemId` or a property named like one, and the picture is in an image tag or a URL. */
export function mediaItem(view: EntityView): MediaItem {
  const id = view.ItemId || (view.Properties.find(({ Name }) => /id$/i.test(Name))?.Value ?? '');
  const urls = view.Properties.map(({ Value, UiType }) => {
    const tagged = /<img[^>]*\ssrc=["']([^"']+)/i.exec(Value ?? '')?.[1]?.replaceAll('&amp;', '&');
    return tagged ?? (UiType === 'Image' || /^https?:\/\//i.test(Value ?? '') ? Value : undefined);
  });
  const name =
    valueOf(view, 'DisplayName') || valueOf(view, 'Name') || (view.DisplayName === 'Item' ? id : view.DisplayName);
  return { id, name, imageUrl: urls.find(Boolean) ?? '' };
}

export function mediaItems(results: EntityView | undefined): MediaItem[] {
  return (results ? leavesOf(results) : []).map(mediaItem).filter((item) => item.id);
}

/** Inferred: a picture for a part goes as `<part id>|<image id>`. */
export function pickedItemId(form: EntityView, mediaId: string): string {
  const [partId] = form.ItemId.split('|');
  return partId ? `${partId}|${mediaId}` : mediaId;
}
