import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'valibot';
import { submittedViewSchema } from '../../protocol/schemas.ts';
import { type Engine, SYSTEM_USER } from '../../engine/core/engine.ts';
import { type Command, type Context, type EntityView, type Plugin, Refusal } from '../../engine/core/index.ts';
import { assembleEngine } from '../assemble.ts';

type Texts = Record<string, string>;

/** A real engine with a database of its own and no HTTP, for a plugin's tests. It acts as an administrator. */
export class TestEngine {
  private categoryId?: string;

  private constructor(
    private readonly engine: Engine,
    private readonly data: string,
  ) {}

  static async start({
    plugins,
    settings = {},
  }: {
    plugins: Plugin[];
    settings?: Record<string, unknown>;
  }): Promise<TestEngine> {
    const data = mkdtempSync(join(tmpdir(), 'endcap-'));
    try {
      return new TestEngine(await assembleEngine({ plugins, settings, data }), data);
    } catch (error) {
      rmSync(data, { recursive: true, force: true });
      throw error;
    }
  }

  get ctx(): Context {
    return this.engine.context(SYSTEM_USER);
  }

  /** Adds a draft item to a catalog named Test, and gives its id. */
  async addItem(name: string): Promise<string> {
    const names = (Name: string): Texts => ({ Name, DisplayName: Name });
    const create = async (parentId: string, action: string, values: Texts): Promise<string> =>
      ((await this.run(parentId, action, values)).Models[0] as EntityView).EntityId;
    this.categoryId ??= await create(await create('', 'AddCatalog', names('Test')), 'AddCategory', names('All'));
    return create(this.categoryId, 'AddSellableItem', { ProductId: name, ...names(name) });
  }

  view(entityId: string, viewName = 'Master', itemId = ''): Promise<EntityView> {
    return this.engine.getView(this.ctx, { entityId, viewName, itemId, forAction: '' });
  }

  /** A panel's values, as text by name. */
  async values(entityId: string, viewName: string, itemId = ''): Promise<Texts> {
    const { Properties } = await this.view(entityId, viewName, itemId);
    return Object.fromEntries(Properties.map(({ Name, Value }) => [Name, Value ?? '']));
  }

  /** Fills in an action's form, or each of its steps from the first. A refusal is thrown in English words. */
  async run(entityId: string, action: string, steps: Texts | Texts[] = {}, itemId = ''): Promise<Command> {
    const submit = (form: EntityView, texts: Texts = {}): Promise<Command> => {
      const unknown = Object.keys(texts).find((name) => !form.Properties.some(({ Name }) => Name === name));
      if (unknown) throw new Error(`The form ${form.Action} has no ${unknown}`);
      const Properties = form.Properties.map((it) => ({ ...it, Value: texts[it.Name] ?? it.Value }));
      return this.engine.doAction(this.ctx, v.parse(submittedViewSchema, { ...form, Properties }));
    };
    try {
      const [first, ...later] = [steps].flat();
      const request = { entityId, viewName: '', itemId, forAction: action };
      let command = await submit(await this.engine.getView(this.ctx, request), first);
      for (const texts of later) command = await submit(command.Models[0] as EntityView, texts);
      return command;
    } catch (error) {
      if (error instanceof Refusal)
        error.message = error
          .messages(this.ctx.t)
          .map(({ Text }) => Text)
          .join(' ');
      throw error;
    }
  }

  async stop(): Promise<void> {
    await this.engine.services.store.close();
    rmSync(this.data, { recursive: true, force: true });
  }
}
