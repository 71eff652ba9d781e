import type { evaluationTasks } from '../../shared/ipc/evaluation-tasks';
import { readModel } from '../../shared/model/read';
import { evaluate, inspect } from '../engine';
import type { TaskHandlers } from './task';

export const evaluationHandlers: TaskHandlers<typeof evaluationTasks> = {
  evaluate: ({ model, ...options }) => evaluate(model, options),
  inspect: ({ model, ...options }) => inspect(readModel(model), options),
};
