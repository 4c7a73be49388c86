/** What an event is delivered to. The queue holds no functions, so that it can be copied. */
export interface Recipient<Payload> {
  /** Called when the event falls due, with the two values that it was scheduled with. */
  due(index: number, payload: Payload): void;
}

/** Simulated time and its queue of events. Events due at one time run in the order scheduled. */
export class Clock {
  now: number;

  private size = 0;
  private scheduled = 0;
  // A binary heap of (time, order, slot). What an event carries stays put in its slot.
  private times = new Float64Array(256);
  private orders = new Float64Array(256);
  private slots = new Int32Array(256);
  private readonly recipients: (Recipient<unknown> | undefined)[] = [];
  private readonly indices: number[] = [];
  private readonly payloads: unknown[] = [];
  private readonly freeSlots: number[] = [];

  constructor(startSeconds: number) {
    this.now = startSeconds;
  }

  /** When the next event is due; Infinity if there is none. */
  get nextAt(): number {
    return this.size > 0 ? this.times[0] : Infinity;
  }

  /** Makes `time` an instant of the run, so that end-of-instant work is done then. */
  wakeAt(time: number): void {
    this.schedule(time, undefined, 0, undefined);
  }

  schedule<T>(time: number, recipient: Recipient<T> | undefined, index: number, payload: T): void {
    if (!(time >= this.now)) throw new Error(`An event was set for ${time} s at ${this.now} s.`);
    if (this.size === this.times.length) this.grow();
    const slot = this.freeSlots.pop() ?? this.recipients.length;
    this.recipients[slot] = recipient;
    this.indices[slot] = index;
    this.payloads[slot] = payload;

    const { times } = this;
    let place = this.size++;
    for (let parent = (place - 1) >> 1; place > 0 && times[parent] > time;) {
      this.move(parent, place);
      place = parent;
      parent = (place - 1) >> 1;
    }
    times[place] = time;
    this.orders[place] = this.scheduled++;
    this.slots[place] = slot;
  }

  /** Moves the clock to the next event, and runs it. */
  runNext(): void {
    const slot = this.slots[0];
    this.now = this.times[0];
    const last = --this.size;
    let place = 0;
    for (let child = 1; child < last; child = 2 * place + 1) {
      if (child + 1 < last && this.before(child + 1, child)) child++;
      if (!this.before(child, last)) break;
      this.move(child, place);
      place = child;
    }
    this.move(last, place);

    const payload = this.payloads[slot];
    const recipient = this.recipients[slot];
    this.payloads[slot] = this.recipients[slot] = undefined;
    this.freeSlots.push(slot);
    recipient?.due(this.indices[slot], payload);
  }

  private before(a: number, b: number): boolean {
    const { times } = this;
    return times[a] < times[b] || (times[a] === times[b] && this.orders[a] < this.orders[b]);
  }

  private move(from: number, to: number): void {
    this.times[to] = this.times[from];
    this.orders[to] = this.orders[from];
    this.slots[to] = this.slots[from];
  }

  private grow(): void {
    const { times, orders, slots } = this;
    (this.times = new Float64Array(2 * this.size)).set(times);
    (this.orders = new Float64Array(2 * this.size)).set(orders);
    (this.slots = new Int32Array(2 * this.size)).set(slots);
  }
}
