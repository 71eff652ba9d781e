import type { EngineTasks } from '../../shared/ipc/engine';
import type { TaskHandlers } from './task';

export const taskHandlers: TaskHandlers<EngineTasks> = {
  ping: () => undefined,
};
