export interface Following<Request, Result> {
  compute: (request: Request) => Promise<Result>;
  show: (result: Result, request: Request) => void;
  fail: (error: unknown) => void;
}

/**
 * Keeps a result in step with a request that changes faster than it can be answered, as under a slider.
 * One calculation runs at a time and only the newest request waits. So results come in order, keep coming
 * during a long drag, and end with the last request's.
 */
export class Follower<Request, Result> {
  #waiting: { request: Request; subject: unknown } | undefined;
  #subject: unknown;
  #busy = false;

  constructor(private readonly following: Following<Request, Result>) {}

  /** An answer is dropped when the `subject`, such as the open model's identity, has changed meanwhile. */
  request(request: Request, subject?: unknown): void {
    this.#waiting = { request, subject };
    this.#subject = subject;
    if (!this.#busy) void this.#work();
  }

  async #work(): Promise<void> {
    this.#busy = true;
    while (this.#waiting) {
      const { request, subject } = this.#waiting;
      this.#waiting = undefined;
      try {
        const result = await this.following.compute(request);
        if (subject === this.#subject) this.following.show(result, request);
      } catch (error) {
        if (!this.#waiting) this.following.fail(error);
      }
    }
    this.#busy = false;
  }
}
