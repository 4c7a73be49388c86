const MAX_STEPS = 1000;

export interface Step<T> {
  label: string;
  before: T;
  after: T;
}

/** What can be undone and what can be redone, each with the next step last. */
export interface Steps<T> {
  done: Step<T>[];
  undone: Step<T>[];
}

/** Undo and redo over values that never change once made. */
export class History<T> implements Steps<T> {
  done: Step<T>[];
  undone: Step<T>[];
  private openGesture: string | undefined;

  constructor({ done, undone }: Steps<T> = { done: [], undone: [] }) {
    this.done = done;
    this.undone = undone;
  }

  get undoLabel(): string | undefined {
    return this.done.at(-1)?.label;
  }

  get redoLabel(): string | undefined {
    return this.undone.at(-1)?.label;
  }

  /** Changes in a row that name the same `gesture`, such as a held arrow key, make one step. */
  record(step: Step<T>, gesture?: string): void {
    const joined = gesture !== undefined && gesture === this.openGesture && this.done.pop();
    this.done.push(joined ? { ...step, before: joined.before } : step);
    if (this.done.length > MAX_STEPS) this.done.shift();
    this.undone = [];
    this.openGesture = gesture;
  }

  endGesture(): void {
    this.openGesture = undefined;
  }

  undo(): T | undefined {
    return this.move(this.done, this.undone)?.before;
  }

  redo(): T | undefined {
    return this.move(this.undone, this.done)?.after;
  }

  /** Changes every value, as if it had always been so. */
  rewrite(change: (value: T) => T): void {
    for (const step of [...this.done, ...this.undone]) {
      step.before = change(step.before);
      step.after = change(step.after);
    }
  }

  private move(from: Step<T>[], to: Step<T>[]): Step<T> | undefined {
    this.endGesture();
    const step = from.pop();
    if (step) to.push(step);
    return step;
  }
}
