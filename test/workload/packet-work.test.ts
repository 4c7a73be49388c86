import { describe, expect, it } from 'vitest';
import { InputError } from '../../src-main/model/errors.ts';
import { estimatePacketWork } from '../../src-main/workload/packet-work.ts';
import { sketch } from '../support/cases.ts';
import { expectClose } from '../support/close.ts';
import { simulate } from '../support/simulate.ts';

const line = (rate: string, rest = {}) => sketch(['A-B', 'B-C'], [['A', 'C', rate]], rest);

describe('the work of a packet run', () => {
  it('is packets times hops, with the scheduled surges', () => {
    const events = [{ at: 100, type: 'demand-scale', factor: 3, over: 100 }];
    const work = estimatePacketWork(line('8M', { events }), 300);
    expectClose(work.hops, 2 * 1000 * (100 + 200 + 300), 1e-9);
    expect(work).toMatchObject({ suggestedScale: 1, refusal: undefined });
  });

  it('is refused at once when it is too much, with a scale that is accepted', () => {
    const scenario = line('80G');
    const { suggestedScale } = estimatePacketWork(scenario);
    expect(suggestedScale).toBe(500);
    const start = (scale?: number) => () =>
      simulate(scenario, 'ospf', { traffic: 'packet', scale });
    expect(start()).toThrow(InputError);
    expect(start()).toThrow(/12 billion packet hops.*--scale 500/);
    expect(start(suggestedScale)).not.toThrow();
  });

  it('is refused when the packets in flight would fill the memory', () => {
    const scenario = sketch([{ id: 'A-B', delay: 0.3 }], [['A', 'B', '800G']], { duration: 1 });
    expect(estimatePacketWork(scenario).refusal).toMatch(/30 million packets at once/);
  });

  it.each([0, 0.5, NaN, Infinity])('cannot be scaled by %s', (scale) => {
    expect(() => simulate(line('8M'), 'ospf', { traffic: 'packet', scale })).toThrow(
      /scale: must be a number from 1/,
    );
  });
});
