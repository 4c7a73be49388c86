/** A fixed set of timers, each with one time, that always knows the earliest: a tournament tree. */
export class Earliest {
  /** By timer. Call `moved` after changing one. */
  readonly times: Float64Array;

  private readonly leaves: number;
  /** Place 1 is the root; the children of place `p` are `2p` and `2p + 1`. */
  private readonly winners: Int32Array;

  constructor(count: number) {
    const leaves = (this.leaves = 2 ** Math.ceil(Math.log2(Math.max(2, count))));
    this.times = new Float64Array(leaves).fill(Infinity);
    const winners = (this.winners = new Int32Array(2 * leaves));
    for (let place = 2 * leaves - 1; place > 0; place--) {
      winners[place] = place >= leaves ? place - leaves : winners[2 * place];
    }
  }

  get first(): number {
    return this.winners[1];
  }

  moved(timer: number): void {
    const { times, winners } = this;
    let winner = timer;
    for (let place = this.leaves + timer; place > 1; place >>= 1) {
      const rival = winners[place ^ 1];
      // Arithmetic in place of a branch, which would be mispredicted half the time.
      winner ^= (winner ^ rival) & -Number(times[rival] < times[winner]);
      winners[place >> 1] = winner;
    }
  }
}
