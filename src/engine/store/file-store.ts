import type { Database } from './schema.ts';

export interface FileEntry {
  id: string;
  name: string;
  size: number;
}

/** An upload that waits to be used, or what a run has made. */
export interface StoredFile extends FileEntry {
  contentType: string;
  owner: string;
  runId?: string;
  bytes: Uint8Array;
}

export class FileStore {
  constructor(private readonly db: Database) {}

  async add({ id, name, contentType, owner, runId, bytes }: Omit<StoredFile, 'size'>, now: Date): Promise<void> {
    const facts = { content_type: contentType, created_at: now.toISOString(), size: bytes.length };
    await this.db
      .insertInto('files')
      .values({ id, name, owner, run_id: runId ?? null, bytes, ...facts })
      .execute();
  }

  async find(id: string): Promise<StoredFile | undefined> {
    const row = await this.db
      .selectFrom('files')
      .select(['id', 'name', 'size', 'owner', 'content_type as contentType', 'run_id as runId', 'bytes'])
      .where('id', '=', id)
      .executeTakeFirst();
    return row && { ...row, runId: row.runId ?? undefined };
  }

  /** Without reading its bytes. */
  entry(id: string): Promise<(FileEntry & { owner: string }) | undefined> {
    return this.db.selectFrom('files').select(['id', 'name', 'size', 'owner']).where('id', '=', id).executeTakeFirst();
  }

  ofRun(runId: string): Promise<FileEntry[]> {
    return this.db
      .selectFrom('files')
      .select(['id', 'name', 'size'])
      .where('run_id', '=', runId)
      .orderBy('name')
      .execute();
  }

  async removeUploadsBefore(time: Date): Promise<void> {
    await this.db
      .deleteFrom('files')
      .where('created_at', '<', time.toISOString())
      .where('run_id', 'is', null)
      .execute();
  }
}
