import { afterAll, beforeAll } from 'vitest';
import { startEngine } from './engine.ts';

export const CATALOG = 'Entity-Catalog-Garden';
export const TOOLS = 'Entity-Category-Garden-Tools';

/** The smallest thing that passes for a PNG; `seed` makes it differ from the others. */
export const png = (seed) => Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), Buffer.from(seed)]);

/** An engine whose catalog Garden holds the category Tools, both drafts, and the people who work on it. */
export class Scene {
  async start(options) {
    this.engine = await startEngine(options);
    this.admin = await this.engine.as('ada', 'Commerce Administrator');
    this.editor = await this.engine.as('mia', 'Merchandiser');
    this.approver = await this.engine.as('abe', 'Approver');
    this.shops = this.editor.with({ Environment: 'Shops' });
    await this.catalog('Garden');
    await this.category('Tools', CATALOG);
  }

  async create(parentId, action, steps) {
    return (await this.editor.run(parentId, action, steps)).Models[0].EntityId;
  }

  catalog(Name) {
    return this.create('', 'AddCatalog', { Name, DisplayName: Name });
  }

  category(Name, parentId = CATALOG) {
    return this.create(parentId, 'AddCategory', { Name, DisplayName: Name });
  }

  item(ProductId, values = {}, parentId = TOOLS) {
    return this.create(parentId, 'AddSellableItem', { ProductId, Name: ProductId, DisplayName: ProductId, ...values });
  }

  async liveItem(...item) {
    const id = await this.item(...item);
    await this.admin.publish(id);
    return id;
  }

  bundle(ProductId, BundleType = 'Static') {
    return this.create(TOOLS, 'AddBundle', [{ BundleType }, { ProductId, Name: ProductId, DisplayName: ProductId }]);
  }

  upload(name, bytes = png(name), api = this.editor) {
    const path = `/api/UploadMedia()?name=${encodeURIComponent(name)}`;
    return api.with({ 'Content-Type': 'application/octet-stream' }).send('POST', path, bytes);
  }

  async image(name) {
    return (await this.upload(name)).body.Models[0].ItemId;
  }
}

/** One scene for all tests of the file or group. Each test makes the entities that it changes. */
export function sharedScene(options) {
  const scene = new Scene();
  beforeAll(() => scene.start(options));
  afterAll(() => scene.engine?.stop());
  return scene;
}
