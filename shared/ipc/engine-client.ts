import type { EngineMessage, EngineReply, EngineRun } from './engine';
import { fromFailure } from './failure';

interface Pending {
  run: EngineRun;
  mayRepeat: boolean;
  onProgress?(progress: unknown): void;
  resolve(value: unknown): void;
  reject(error: Error): void;
}

export interface Job<Result> {
  /** Null once the job is cancelled or replaced. */
  result: Promise<Result | null>;
  cancel(): void;
}

/** The window's end of the engine protocol. It outlives any one engine process. */
export class EngineClient {
  private readonly pending = new Map<number, Pending>();
  private send: ((message: EngineMessage) => void) | undefined;
  private lastId = 0;

  connect(send: (message: EngineMessage) => void): void {
    this.send = send;
    for (const { run } of this.pending.values()) send(run);
  }

  /** Short requests are repeated on the next engine, but only once: one of them may be what stopped it. */
  disconnect(): void {
    this.send = undefined;
    for (const [id, entry] of this.pending) {
      if (entry.mayRepeat) {
        entry.mayRepeat = false;
      } else {
        this.pending.delete(id);
        entry.reject(new Error('The engine stopped before it finished this calculation.'));
      }
    }
  }

  start(
    name: string,
    request: unknown,
    { lane, onProgress }: { lane?: string; onProgress?(progress: unknown): void } = {},
  ): Job<unknown> {
    if (lane !== undefined) {
      for (const { run } of this.pending.values()) if (run.lane === lane) this.abandon(run.id);
    }
    const run: EngineRun = { kind: 'run', id: ++this.lastId, name, request, lane };
    const result = new Promise((resolve, reject) => {
      this.send?.(run);
      this.pending.set(run.id, { run, mayRepeat: !onProgress, onProgress, resolve, reject });
    });
    const cancel = (): void => {
      this.abandon(run.id);
      this.send?.({ kind: 'cancel', id: run.id });
    };
    return { result, cancel };
  }

  receive(reply: EngineReply): void {
    const entry = this.pending.get(reply.id);
    if (!entry) return;
    if ('progress' in reply) return entry.onProgress?.(reply.progress);
    this.pending.delete(reply.id);
    if ('failure' in reply) entry.reject(fromFailure(reply.failure));
    else entry.resolve(reply.value);
  }

  private abandon(id: number): void {
    this.pending.get(id)?.resolve(null);
    this.pending.delete(id);
  }
}
