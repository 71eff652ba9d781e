export interface Step<State> {
  state: State;
  /** What led to this state, such as "Change B". */
  label: string;
}

const MOST_STEPS = 500;

/** An immutable undo history. */
export class History<State> {
  private constructor(
    private readonly steps: readonly Step<State>[],
    private readonly position: number,
    private readonly gesture?: unknown,
  ) {}

  static of<State>(state: State): History<State> {
    return new History([{ state, label: '' }], 0);
  }

  get present(): State {
    return this.steps[this.position].state;
  }

  get undoLabel(): string | undefined {
    return this.position > 0 ? this.steps[this.position].label : undefined;
  }

  get redoLabel(): string | undefined {
    return this.steps.at(this.position + 1)?.label;
  }

  /** Consecutive steps of one `gesture`, such as one drag of a slider, become a single step. */
  record(step: Step<State>, gesture?: unknown): History<State> {
    const continues = gesture !== undefined && gesture === this.gesture;
    const steps = [...this.steps.slice(0, this.position + (continues ? 0 : 1)), step].slice(-MOST_STEPS);
    return new History(steps, steps.length - 1, gesture);
  }

  undo(): History<State> {
    return new History(this.steps, Math.max(0, this.position - 1));
  }

  redo(): History<State> {
    return new History(this.steps, Math.min(this.steps.length - 1, this.position + 1));
  }

  map(change: (state: State) => State): History<State> {
    const steps = this.steps.map((step) => ({ ...step, state: change(step.state) }));
    return new History(steps, this.position);
  }
}
