import { fold, searchWords } from '../../protocol/fold.ts';
import { countOf } from './count.ts';
import { containsWord } from './dialects.ts';
import type { Page, Range } from './documents.ts';
import type { Database } from './schema.ts';

export interface MediaEntry {
  id: string;
  name: string;
}

export interface MediaFile extends MediaEntry {
  contentType: string;
  bytes: Uint8Array;
}

export class MediaStore {
  constructor(private readonly db: Database) {}

  /** A file whose id is there already is left as it is. */
  async add({ id, name, contentType, bytes }: MediaFile, createdAt: string): Promise<void> {
    await this.db
      .insertInto('media')
      .values({ id, name, search_name: fold(name), content_type: contentType, created_at: createdAt, bytes })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  file(id: string): Promise<MediaFile | undefined> {
    const query = this.db.selectFrom('media').select(['id', 'name', 'content_type as contentType', 'bytes']);
    return query.where('id', '=', id).executeTakeFirst();
  }

  entry(id: string): Promise<MediaEntry | undefined> {
    return this.db.selectFrom('media').select(['id', 'name']).where('id', '=', id).executeTakeFirst();
  }

  /** Newest first. */
  async find(term: string, { skip, top }: Range): Promise<Page<MediaEntry>> {
    const query = this.db
      .selectFrom('media')
      .where((eb) => eb.and(searchWords(term).map((word) => containsWord('search_name', word))));
    const newest = query.select(['id', 'name']).orderBy('created_at', 'desc').orderBy('search_name').orderBy('id');
    return { items: await newest.limit(top).offset(skip).execute(), count: await countOf(query) };
  }
}
