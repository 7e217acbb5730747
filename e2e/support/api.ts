export const property = (view, name) => view.Properties.find((candidate) => candidate.Name === name);
export const value = (view, name) => property(view, name)?.Value;
export const policy = (owner, type) =>
  owner.Policies.find((candidate) => candidate['@odata.type']?.endsWith(`.${type}`));
export const action = (view, name) =>
  policy(view, 'ActionsPolicy').Actions.find((candidate) => candidate.Name === name);
export const notices = (view) =>
  view.Policies.filter((it) => it.PolicyId === 'EntityViewMessagePolicy').map((it) => it.Text);
export const column = (view, name) => view.ChildViews.map((row) => value(row, name));
export const rowIds = (view) => view.ChildViews.map((row) => row.ItemId);
export const values = (view) => Object.fromEntries(view.Properties.map(({ Name, Value }) => [Name, Value]));
export const choices = (view, name) =>
  policy(property(view, name), 'AvailableSelectionsPolicy').List.map((entry) => entry.Name);

/** Why a command was refused: each message's term, after the property that it is about. */
export const problems = (command) =>
  command.ResponseCode === 'Ok'
    ? []
    : command.Messages.map(({ PropertyName, CommerceTermKey }) =>
        PropertyName ? `${PropertyName}: ${CommerceTermKey}` : CommerceTermKey,
      );

export function child(view, name) {
  return view.ChildViews.find((it) => it.Name === name) ?? view.ChildViews.map((it) => child(it, name)).find(Boolean);
}

/** A copy of a form with new values. */
export function fill(view, texts) {
  const filled = structuredClone(view);
  for (const [name, text] of Object.entries(texts)) {
    if (!property(filled, name)) throw new Error(`The form ${view.Action} has no ${name}`);
    property(filled, name).Value = text;
  }
  return filled;
}

/** The step that fills in a translation grid, from texts by language. */
export const translations = (texts) => (grid) => ({
  ...grid,
  ChildViews: grid.ChildViews.map((row) =>
    fill(row, { LocalizedValue: texts[value(row, 'Language')] ?? value(row, 'LocalizedValue') }),
  ),
});

/** Talks to an engine over HTTP, the way a script would. */
export class Api {
  constructor(url, headers = {}) {
    this.url = url;
    this.headers = headers;
  }

  with(headers) {
    return new Api(this.url, { ...this.headers, ...headers });
  }

  async send(method, path, body) {
    const response = await fetch(this.url + path, {
      method,
      headers: { ...(body !== undefined && { 'Content-Type': 'application/json' }), ...this.headers },
      body: typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    return { status: response.status, headers: response.headers, body: await response.json() };
  }

  request(entityId, viewName = 'Master', { forAction = '', itemId = '', version } = {}) {
    const api = version ? this.with({ EntityVersion: String(version) }) : this;
    return api.send('POST', '/api/GetEntityView()', { entityId, viewName, forAction, itemId });
  }

  async view(...request) {
    const { status, body } = await this.request(...request);
    if (status !== 200) throw new Error(`${status}: ${body.Messages[0].Text}`);
    return body;
  }

  form(entityId, forAction, { viewName = '', ...options } = {}) {
    return this.view(entityId, viewName, { forAction, ...options });
  }

  async submit(view) {
    return (await this.send('POST', '/api/DoAction()', { entityView: view })).body;
  }

  /** Fetches an action's form and submits one set of values per step. Gives the last command. */
  async attempt(entityId, name, steps = {}, options = {}) {
    let view = await this.form(entityId, name, options);
    let command;
    for (const step of [steps].flat()) {
      command = await this.submit(typeof step === 'function' ? step(view) : fill(view, step));
      if (command.ResponseCode !== 'Ok') break;
      [view] = command.Models;
    }
    return command;
  }

  async run(...action) {
    const command = await this.attempt(...action);
    if (command.ResponseCode !== 'Ok') throw new Error(command.Messages.map((message) => message.Text).join(' '));
    return command;
  }

  /** Another page of a table. */
  async turnPage(table, skip, top) {
    const command = await this.submit({ ...fill(table, { Skip: String(skip), Top: String(top) }), ChildViews: [] });
    return command.Models[0];
  }

  promote(entityId, Command, Comment = '') {
    return this.run(entityId, 'PromoteToNextState', { Command, Comment });
  }

  async publish(entityId) {
    await this.promote(entityId, 'AwaitingApproval');
    await this.promote(entityId, 'Approved');
  }

  async search(term, options = {}) {
    const { body } = await this.send('POST', '/api/Search()', {
      scope: 'CatalogItemsScope',
      term,
      top: '100',
      ...options,
    });
    return body.Models[0];
  }
}
