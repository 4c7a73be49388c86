// A lab while it is being made up: routers, subnets and lines of configuration.
import { Random } from '../../src-main/model/random.ts';
import type { End, Lab, Step } from './lab.ts';

export class DraftRouter {
  readonly name: string;
  readonly number: number;
  readonly ports: Port[] = [];
  /** By the line that opens a block, or '' for lines that stand alone. */
  readonly blocks = new Map<string, string[]>();
  loopback: string | undefined;

  constructor(name: string, number: number) {
    this.name = name;
    this.number = number;
  }

  get routerId() {
    return `10.254.0.${this.number}`;
  }

  add(block: string, ...lines: string[]) {
    this.blocks.set(block, [...new Set([...(this.blocks.get(block) ?? []), ...lines])]);
  }

  addLoopback(group: number) {
    this.loopback = `10.${group}.255.${this.number}`;
    this.add('interface lo', `ip address ${this.loopback}/32`);
  }

  /** Policy comes before the protocols that use it, and IS-IS before its interfaces. */
  text() {
    const order = [/^$/, /^route-map/, /^router isis/, /^interface/, /^router/];
    const rank = (block: string) => order.findIndex((pattern) => pattern.test(block));
    const blocks = [...this.blocks]
      .sort(([a], [b]) => rank(a) - rank(b))
      .flatMap(([block, lines]) =>
        block ? [block, ...lines.map((line) => ` ${line}`), 'exit', '!'] : [...lines, '!'],
      );
    return ['frr defaults traditional', `hostname ${this.name}`, '!', ...blocks, ''].join('\n');
  }
}

export interface Port {
  router: DraftRouter;
  name: string;
  address: string;
  subnet: string;
  /** Those on its subnet, itself included. */
  ends: Port[];
  /** The IGP whose metric it has. */
  igp?: string;
  add(...lines: string[]): void;
}

export class Draft {
  readonly random: Random;
  readonly routers: DraftRouter[] = [];
  readonly subnets: Port[][] = [];
  private readonly seed: number;

  constructor(seed: number) {
    this.seed = seed;
    this.random = new Random(seed, 'lab');
  }

  chance(probability: number) {
    return this.random.next() < probability;
  }

  between(least: number, most: number) {
    return least + this.random.below(most - least + 1);
  }

  pick<T>(items: readonly T[]): T {
    return this.random.pick(items);
  }

  some<T>(items: readonly T[], count: number): T[] {
    return items
      .map((item) => ({ item, key: this.random.next() }))
      .sort((a, b) => a.key - b.key)
      .slice(0, count)
      .map(({ item }) => item);
  }

  router(stem = 'r') {
    const number = this.routers.length + 1;
    this.routers.push(new DraftRouter(`${stem}${number}`, number));
    return this.routers.at(-1)!;
  }

  /** A subnet in 10.`group`.0.0/16. */
  join(routers: DraftRouter[], group: number): Port[] {
    const length = routers.length === 2 ? this.pick([31, 31, 30, 24]) : 24;
    const stem = `10.${group}.${this.subnets.length}`;
    const ends: Port[] = [];
    routers.forEach((router, at) => {
      const name = `eth${router.ports.length + 1}`;
      const address = `${stem}.${at + Number(length < 31)}`;
      const add = (...lines: string[]) => router.add(`interface ${name}`, ...lines);
      const port = { router, name, address, subnet: `${stem}.0/${length}`, ends, add };
      add(`ip address ${address}/${length}`);
      router.ports.push(port);
      ends.push(port);
    });
    this.subnets.push(ends);
    return ends;
  }

  /** Connects the newcomers to each other and to those of `old`, with some to spare and some stub networks. */
  mesh(old: DraftRouter[], newcomers: DraftRouter[], group: number): Port[][] {
    const all = [...old, ...newcomers];
    const groups = newcomers.flatMap((router, at) => {
      const before = all.slice(0, old.length + at);
      return before.length > 0 ? [[router, this.pick(before)]] : [];
    });
    for (const router of old) groups.push([router, this.pick(newcomers)]);
    for (let extra = this.between(1, newcomers.length); extra > 0; extra--) {
      groups.push(this.some(all, this.chance(0.15) ? this.between(3, 4) : 2));
    }
    for (const router of newcomers) if (this.chance(0.25)) groups.push([router]);
    return groups.map((routers) => this.join(routers, group));
  }

  finish(kind: string): Lab {
    const endOf = ({ router, name }: Port): End => [router.name, name];
    const linked = this.subnets.filter((ends) => ends.length > 1).flat();
    const [first, second] = this.some(linked, 2);
    const tuned = this.pick(linked.filter(({ igp }) => igp));
    const next = this.pick<Step>([
      { restore: endOf(first) },
      { shut: endOf(second) },
      { stop: this.pick(this.routers).name },
      { metric: this.between(1, 60), on: endOf(tuned), igp: tuned.igp! },
    ]);
    return {
      seed: this.seed,
      kind,
      configs: Object.fromEntries(this.routers.map((router) => [router.name, router.text()])),
      subnets: this.subnets.map((ends) => ends.map(endOf)),
      steps: [{ shut: endOf(first) }, next],
    };
  }
}
