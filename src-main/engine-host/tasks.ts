import type { EngineTasks } from '../../shared/ipc/engine';
import { evaluationHandlers } from './evaluation';
import type { TaskHandlers } from './task';

export const taskHandlers: TaskHandlers<EngineTasks> = {
  ...evaluationHandlers,
};
