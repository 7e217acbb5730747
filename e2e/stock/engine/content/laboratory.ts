import { action, CONFIRM, EV, message, nextStep, offers, policy, property, REQUIRED, table, view } from '../build.ts';
import type { Action, Content } from '../types.ts';
import { entityRow, ofType } from './lists.ts';

const task = (faults: boolean): Action => ({
  view: '',
  run: ({ state }) => ({ taskId: state.tasks.push({ faults, pollsLeft: 2 }) }),
});

export const laboratory: Partial<Content> = {
  pages: {
    LaboratoryDashboard: ({ state }) => ({
      DisplayName: 'Laboratory',
      ChildViews: [
        table(
          'Specimens',
          [...ofType(state, 'Vocabulary'), ...ofType(state, 'Hostile')].map((each) => entityRow(each, 'Name')),
        ),
        view('Jobs', {
          Properties: [property('Index', 'Catalog items')],
          Policies: [
            policy(`${EV}EntityViewMessagePolicy`, { Code: 'Information', Text: 'Jobs run in the background.' }),
            ...offers(
              action('RebuildIndex', '', CONFIRM),
              action('RebuildLockedIndex', '', CONFIRM),
              action('StartSurvey', 'Survey'),
              action('ClearCache', ''),
            ),
          ],
        }),
      ],
    }),
  },
  actions: {
    RebuildIndex: task(false),
    RebuildLockedIndex: task(true),
    // Offered without a multi-step policy, yet it has a second step.
    StartSurvey: {
      view: 'Survey',
      form: () => ({ Properties: [property('Topic', '', REQUIRED)] }),
      run: (_, __, form) => nextStep(form, 'FinishSurvey', [property('Answer', '', REQUIRED)]),
    },
    FinishSurvey: { view: 'Survey', run: () => ({}) },
    ClearCache: { view: '', run: () => ({ messages: [message('WARNING', 'One node did not answer.')] }) },
  },
};
