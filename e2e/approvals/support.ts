import { child, fill, policy, value } from '../support/api.ts';

/** The inbox's list, as this user sees it with these filters. */
export async function inboxOf(api, filter = {}) {
  const panel = child(await api.view('', 'ApprovalsDashboard'), 'ApprovalInbox');
  return child((await api.submit({ ...fill(panel, filter), ChildViews: [] })).Models[0], 'WaitingApprovals');
}

export const decideCommand = (api, queue, Decision, Comment = '') =>
  api.submit({ ...fill(queue, { Decision, Comment }), Action: policy(queue, 'QueuePolicy').DecideAction });

/** Decides every row of a list. Gives each row's problem, '' where there was none. */
export async function decide(...decision) {
  return (await decideCommand(...decision)).Models[0].ChildViews.map((result) => value(result, 'Problem'));
}

export const statusOf = async (api, id, version) =>
  policy(await api.view(id, 'Master', { version }), 'PagePolicy').Status.Text;

export const historyOf = async (api, id) => (await api.view(id, 'History')).ChildViews.map((it) => it.DisplayName);

export const changesIn = (diff) =>
  diff.ChildViews.map((change) => [change.DisplayName, value(change, 'Before'), value(change, 'After')]);
