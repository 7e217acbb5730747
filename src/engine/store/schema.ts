import type { Generated, Kysely } from 'kysely';

/** 0 or 1, which every database stores the same way. */
type Flag = number;

export interface Tables {
  entities: {
    id: string;
    entity_version: number;
    type: string;
    save_counter: number;
    published: Flag;
    is_latest: Flag;
    is_live: Flag;
    withdrawn: Generated<Flag>;
    sort_name: string;
    document: string;
  };
  relationships: { type: string; source_id: string; target_id: string; position: number };
  slugs: { kind: string; scope: string; slug: string; entity_id: string; part_id: string };
  marks: {
    subject_id: string;
    audience: string;
    name: string;
    source_id: string;
    value: string;
    link_source_id: string | null;
    link_type: string | null;
  };
  search_entries: {
    id: Generated<number>;
    entity_id: string;
    entity_version: number;
    audience: string;
    type: string;
    friendly_id: string;
    sort_name: string;
    title: string;
    body: string;
  };
  history: {
    id: Generated<number>;
    entity_id: string;
    entity_version: number;
    happened_at: string;
    user_name: string;
    event: string;
  };
  jobs: { key: string; kind: string; due_at: string; payload: string; failures: number };
  runs: {
    id: string;
    job: string;
    queue: string;
    status: string;
    user_name: string;
    created_at: string;
    started_at: string | null;
    ended_at: string | null;
    held_until: string | null;
    cancel_asked: Flag;
    request: string;
    progress: string;
    outcome: string;
  };
  run_notes: { id: Generated<number>; run_id: string; kind: string; position: number; note: string };
  files: {
    id: string;
    name: string;
    content_type: string;
    owner: string;
    run_id: string | null;
    created_at: string;
    size: number;
    bytes: Uint8Array;
  };
  receipts: { scope: string; key: string; value: string };
  reviews: { entity_id: string; page: string; queue: string; since: string; search_text: string; review: string };
  users: { name_key: string; name: string; password_hash: string; roles: string };
  sessions: { token_hash: string; user_name: string; kind: string; anti_forgery: string; expires_at: string };
  media: { id: string; name: string; search_name: string; content_type: string; created_at: string; bytes: Uint8Array };
}

export type Database = Kysely<Tables>;
