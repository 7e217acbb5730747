import { integer, pageOf, text } from '../../src/engine/core/index.ts';
import { recordIdOf } from '../../src/engine/plugins/providers/index.ts';
import { policy } from '../support/api.ts';

export const idIn = (name, id = '') => recordIdOf({ name }, id);
export const titles = (view) => view.ChildViews.map(({ DisplayName }) => DisplayName);
export const offered = (view) => policy(view, 'ActionsPolicy')?.Actions.map(({ Name }) => Name) ?? [];

const ask = (api, view, values) =>
  api.submit({ ...view, Properties: Object.entries(values).map(([Name, Value]) => ({ Name, Value })) });

export const askTree = (api, ItemId, values = {}) =>
  ask(api, { Name: 'Tree', Action: 'GetCatalogTree', ItemId }, values);
export const level = async (...request) => (await askTree(...request)).Models[0];
export const searchIn = (api, name, Term) =>
  ask(api, { Name: 'SourceSearch', Action: 'SearchSource', EntityId: idIn(name) }, { Term });

/** What the dashboard's search box shows. */
export async function searchBox(api, Term, paging = {}) {
  const box = (await api.view('', 'MerchandisingDashboard')).ChildViews.find(({ Name }) => Name === 'Search');
  return (await ask(api, box, { Term, ...paging })).Models[0];
}

/** A provider over a list, with no capability. */
export const readOnly = (name, nodes) => ({
  ...{ name, label: name, fields: { Brand: text(), Quantity: integer({ min: 0 }) } },
  children: (_, { parentId, kind, ...range }) =>
    pageOf(
      nodes.filter((node) => node.kind === kind && (node.parentId ?? '') === parentId),
      range,
    ),
  get: (_, id) => nodes.find((node) => node.id === id),
});

export function withEverything(name, nodes) {
  const stored = ({ id }) => nodes.find((node) => node.id === id);
  const add = (node) => (nodes.push({ ...node, id: `new ${node.title}` }), `new ${node.title}`);
  return {
    ...readOnly(name, nodes),
    languages: () => ['en', 'de'],
    get({ language }, id) {
      const node = stored({ id });
      return node && { ...node, title: node[language] ?? node.title };
    },
    search: (_, { term, ...range }) =>
      pageOf(
        nodes.filter(({ kind, title }) => kind === 'entry' && title.includes(term)),
        range,
      ),
    create: (_, parentId, content) => add({ kind: 'entry', parentId, ...content }),
    createFolder: (_, parentId, title) => add({ kind: 'folder', parentId, title }),
    edit: (_, node, { title, values }) => Object.assign(stored(node), { title, values: { ...node.values, ...values } }),
    delete: (_, node) => nodes.splice(nodes.indexOf(stored(node)), 1),
    move: (_, node, parentId) => Object.assign(stored(node), { parentId }),
  };
}
