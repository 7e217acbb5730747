import type { Selectable } from 'kysely';
import { countOf } from './count.ts';
import { containsWord } from './dialects.ts';
import type { Page, Range } from './documents.ts';
import type { Database, Tables } from './schema.ts';
import { TallyStore } from './tally-store.ts';

export interface Account {
  name: string;
  passwordHash: string;
  roles: string[];
}

export interface Session {
  tokenHash: string;
  userName: string;
  /** A browser's cookie, a script's bearer token, or the cookie of a demo account. */
  kind: 'cookie' | 'bearer' | 'demo';
  antiForgery: string;
  expiresAt: string;
}

export const nameKey = (name: string): string => name.trim().normalize('NFC').toLowerCase();

const parse = (row: Selectable<Tables['users']>): Account => ({
  name: row.name,
  passwordHash: row.password_hash,
  roles: JSON.parse(row.roles) as string[],
});

export class AccountStore {
  readonly tallies: TallyStore;

  constructor(private readonly db: Database) {
    this.tallies = new TallyStore(db);
  }

  /** False when the name is taken, in any letter case. */
  async add({ name, passwordHash, roles }: Account): Promise<boolean> {
    const added = await this.db
      .insertInto('users')
      .values({ name_key: nameKey(name), name, password_hash: passwordHash, roles: JSON.stringify(roles) })
      .onConflict((conflict) => conflict.doNothing())
      .returning('name')
      .executeTakeFirst();
    return added !== undefined;
  }

  async find(name: string): Promise<Account | undefined> {
    const row = await this.db.selectFrom('users').selectAll().where('name_key', '=', nameKey(name)).executeTakeFirst();
    return row && parse(row);
  }

  /** By name: those whose name holds `term`, and who have `role`. */
  async list({ term = '', role = '' }: { term?: string; role?: string }, { skip, top }: Range): Promise<Page<Account>> {
    const query = this.db
      .selectFrom('users')
      .$if(nameKey(term) !== '', (all) => all.where(containsWord('name_key', nameKey(term))))
      .$if(role !== '', (all) => all.where(containsWord('roles', JSON.stringify(role))));
    const rows = await query.selectAll().orderBy('name_key').limit(top).offset(skip).execute();
    return { items: rows.map(parse), count: await countOf(query) };
  }

  async setRoles({ name }: Account, roles: string[]): Promise<void> {
    const own = this.db.updateTable('users').where('name_key', '=', nameKey(name));
    await own.set({ roles: JSON.stringify(roles) }).execute();
  }

  /** Ends the account's sessions too. */
  async setPasswordHash({ name }: Account, passwordHash: string): Promise<void> {
    const own = this.db.updateTable('users').where('name_key', '=', nameKey(name));
    await own.set({ password_hash: passwordHash }).execute();
    await this.endSessionsOf(name);
  }

  /** Its sessions go too, or a later account of that name would inherit them. */
  async remove({ name }: Account): Promise<void> {
    await this.db.deleteFrom('users').where('name_key', '=', nameKey(name)).execute();
    await this.endSessionsOf(name);
  }

  async isEmpty(): Promise<boolean> {
    return (await this.db.selectFrom('users').select('name').limit(1).executeTakeFirst()) === undefined;
  }

  async addSession(session: Session, now: string): Promise<void> {
    await this.db.deleteFrom('sessions').where('expires_at', '<=', now).execute();
    await this.db
      .insertInto('sessions')
      .values({
        token_hash: session.tokenHash,
        user_name: session.userName,
        kind: session.kind,
        anti_forgery: session.antiForgery,
        expires_at: session.expiresAt,
      })
      .execute();
  }

  async findSession(tokenHash: string, now: string): Promise<Session | undefined> {
    return this.db
      .selectFrom('sessions')
      .select(['token_hash as tokenHash', 'user_name as userName', 'kind'])
      .select(['anti_forgery as antiForgery', 'expires_at as expiresAt'])
      .where('token_hash', '=', tokenHash)
      .where('expires_at', '>', now)
      .$narrowType<{ kind: Session['kind'] }>()
      .executeTakeFirst();
  }

  async removeSession(tokenHash: string): Promise<void> {
    await this.db.deleteFrom('sessions').where('token_hash', '=', tokenHash).execute();
  }

  private async endSessionsOf(name: string): Promise<void> {
    await this.db.deleteFrom('sessions').where('user_name', '=', name).where('kind', '<>', 'demo').execute();
  }
}
