import { EV, message } from './build.ts';
import type { Outcome, State } from './types.ts';

const NO_TASK = { TaskId: 0, Status: null, IsCompleted: false, IsFaulted: false, IsCanceled: false };

export const command = (dialect: string, { refused, messages = [], models = [], view, taskId }: Outcome) => ({
  '@odata.type': `${EV}Commands.DoActionCommand`,
  ResponseCode: refused ? 'Error' : 'Ok',
  Messages: messages,
  Models: view ? [...models, view] : models,
  // The one recorded answer of a 9.x engine has no task fields.
  ...(dialect === '10' && NO_TASK),
  ...(taskId && { ...NO_TASK, TaskId: taskId, Status: 'WaitingForActivation' }),
});

export function pollTask(state: State, dialect: string, taskId: number) {
  const task = state.tasks[taskId - 1];
  if (!task) return undefined;
  const running = command(dialect, { taskId });
  if (task.pollsLeft-- > 0) return { ...running, Status: 'Running' };
  if (!task.faults) return { ...running, Status: 'RanToCompletion', IsCompleted: true };
  const Messages = [message('Error', 'The index is locked by another job.')];
  return { ...running, Status: 'Faulted', IsCompleted: true, IsFaulted: true, Messages };
}
