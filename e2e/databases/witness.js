import { defineBackgroundJob, definePlugin } from 'endcap/plugin';

/** Leaves one line of history each time that work is done, so that work done twice shows. */
const witness = ({ store }, entityId, term) =>
  store.history.add({ entityId, entityVersion: 1, happenedAt: '', userName: '', event: { term } });

export default definePlugin({
  name: 'witness',
  jobs: [{ name: 'Timed', run: (ctx, { key }) => witness(ctx, 'timed', key) }],
  backgroundJobs: [
    defineBackgroundJob({
      name: 'Tick',
      roles: ['Merchandiser'],
      schedule: '* * * * * *',
      run: (ctx, { id }) => witness(ctx, 'scheduled', id),
    }),
  ],
  terms: { en: { jobs: { Tick: { label: 'Tick' } } } },
});
