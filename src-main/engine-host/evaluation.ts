import type { evaluationTasks } from '../../shared/ipc/evaluation-tasks';
import type { TaskHandlers } from './task';

export const evaluationHandlers: TaskHandlers<typeof evaluationTasks> = {
  evaluate: () => Promise.reject(new Error('The engine is not connected yet.')),
  inspect: () => Promise.reject(new Error('The engine is not connected yet.')),
};
