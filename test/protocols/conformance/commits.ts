// The commits of a storm: settings on one router or interface, and changes to one end of a link.
import type { ParameterSpec } from '../../../src-main/model/parameters.ts';
import { Random } from '../../../src-main/model/random.ts';
import type { Scenario } from '../../../src-main/model/scenario.ts';
import type { Strategy } from '../../../src-main/router/protocol.ts';
import { commit, onInterface, onPort, onRouter } from '../configure.ts';
import { STORM_SECONDS, type Blow } from './storm.ts';

/** The values to try in place of a setting's default. Any mix of them is allowed. */
export function otherValues(spec: ParameterSpec) {
  if (spec.type === 'boolean') return [!spec.default];
  if (spec.type === 'choice') {
    return spec.choices.map(({ value }) => value).filter((value) => value !== spec.default);
  }
  const usual = spec.default || 5;
  return [Math.max(spec.min, 0.6 * usual), Math.min(spec.max, 2 * usual)];
}

/** Some drains and shutdowns stay. Every setting is taken back, since many would slow the recovery. */
export function planCommits(seed: number, { nodes, links }: Scenario, strategy: Strategy): Blow[] {
  const random = new Random(seed, 'storm/commits');
  const local = strategy.parameters.filter(({ scope }) => scope);
  const blows: Blow[] = [];
  for (let at = random.exponential(2); at < STORM_SECONDS - 3; at += random.exponential(2)) {
    const node = random.pick(nodes).id;
    const port = random.below(links.filter(({ from, to }) => from === node || to === node).length);
    const undoneAt = at + random.exponential(random.pick([0.002, 0.2, 5, 15]));
    const plan = (config: (value: unknown) => object, value: unknown, mayStay: boolean) => {
      blows.push({ at, action: commit(node, config(value)) });
      if (mayStay && undoneAt > STORM_SECONDS) return;
      blows.push({ at: Math.min(undoneAt, STORM_SECONDS), action: commit(node, config(null)) });
    };
    if (local.length === 0 || random.next() < 0.4) {
      const field = random.pick(['drained', 'drained', 'shutdown']);
      plan((value) => onPort(port, { [field]: value }), true, true);
      continue;
    }
    const spec = random.pick(local);
    const byInterface = spec.scope === 'interface' && random.next() < 0.7;
    const config = (value: unknown) =>
      byInterface
        ? onInterface(port, strategy.id, { [spec.key]: value })
        : onRouter(strategy.id, { [spec.key]: value });
    plan(config, random.pick<unknown>(otherValues(spec)), false);
  }
  return blows;
}
