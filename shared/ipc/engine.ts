import * as v from 'valibot';
import { evaluationTasks } from './evaluation-tasks';
import type { Outcome } from './failure';
import { fitTasks } from './fit';

/** Everything the window can ask of the engine process. */
export const engineTasks = {
  ...evaluationTasks,
  ...fitTasks,
};

export type EngineTasks = typeof engineTasks;

export const engineMessageSchema = v.variant('kind', [
  v.strictObject({
    kind: v.literal('run'),
    id: v.number(),
    name: v.string(),
    request: v.unknown(),
    /** A newer request in the same lane replaces this one. */
    lane: v.optional(v.string()),
  }),
  v.strictObject({ kind: v.literal('cancel'), id: v.number() }),
]);

export type EngineMessage = v.InferOutput<typeof engineMessageSchema>;
export type EngineRun = Extract<EngineMessage, { kind: 'run' }>;
export type EngineReply = { id: number } & (Outcome | { progress: unknown });
