import type { Plugin } from '../../core/index.ts';
import { diagrams } from './diagrams.ts';
import { ADMINISTRATORS, USERS_DASHBOARD, WORKFLOWS_DASHBOARD } from './model.ts';
import { roleList } from './role-list.ts';
import { userActions } from './user-actions.ts';
import { userList, userPaging } from './user-list.ts';

/** The administrators' screens: workflows as diagrams, users and roles. */
export const administrationPlugin: Plugin = {
  name: 'administration',
  dependsOn: ['workflow'],
  dashboards: [
    { view: WORKFLOWS_DASHBOARD, icon: 'check', rank: 850, roles: ADMINISTRATORS },
    { view: USERS_DASHBOARD, icon: 'users', rank: 860, roles: ADMINISTRATORS },
  ],
  actions: userActions,
  queries: [userList.query, userPaging],
  blocks: [diagrams, userList.panel, roleList],
};
