// The configured built-in scenarios do what their descriptions say, and what they suggest trying works.
import { describe, expect, test } from 'vitest';
import { BuiltIns } from '../../db/built-ins.ts';
import { lossesByDemand } from '../../src-main/analysis/inspect/demands.ts';
import { routesOf } from '../../src-main/analysis/routes.ts';
import { builtInFolder } from '../../src-main/app/paths.ts';
import { readUserFile } from '../../src-main/app/files.ts';
import type { Frame } from '../../src-main/engine/frame.ts';
import { importScenario } from '../../src-main/formats/import.ts';
import type { NetworkEvent } from '../../src-main/model/events.ts';
import { totalLost } from '../../src-main/model/loss.ts';
import { simulate } from '../support/simulate.ts';

const builtIns = new BuiltIns(builtInFolder);

/** Gives the network as it is at each time asked for, which must rise. */
function play(id: string, actions: NetworkEvent[] = []) {
  const scenario = builtIns.read(id);
  let frame: Frame;
  const simulation = simulate(scenario, 'configured', {
    actions,
    onFrame: (each) => (frame = each),
  });
  return (time: number) => {
    simulation.advanceTo(time);
    const link = (name: string) => 2 * simulation.network.link(name);
    return {
      simulation,
      lostBps: Math.round(totalLost(frame.lost)),
      peak: frame.maxUtilization,
      loops: frame.loops,
      /** In Gb/s, as [from→to, to→from]. */
      load: (name: string) =>
        [0, 1].map((way) => Math.round(frame.loadBps[link(name) + way] / 1e6) / 1e3),
      routes: routesOf(simulation),
    };
  };
}

test.each(['regional-isp', 'enterprise-wan', 'isis-backbone'])('%s starts healthy', (id) => {
  const { lostBps, peak, loops } = play(id)(20);
  expect([lostBps, loops]).toEqual([0, 0]);
  expect(peak).toBeGreaterThan(0.3);
  expect(peak).toBeLessThan(0.7);
  expect(importScenario(readUserFile(builtIns.fileOf(id))).scenario).toEqual(builtIns.read(id));
});

describe('the regional ISP', () => {
  test('video overflows the small transit, and a leak costs only the session', () => {
    const at = play('regional-isp');
    expect(at(50).load('exchange-port')[1]).toBe(38);
    expect(at(55).load('teesmouth-backup')).toEqual([0, 0]);
    // 38 of video and half of the Internet's 26 come in on a port of 40.
    expect(at(70).load('corvid-port')[1]).toBe(51);
    expect(at(80).lostBps).toBe(11e9);
    expect(at(200).load('wolds-port')).toEqual([2, 3]);
    const leaked = at(230);
    expect([leaked.lostBps, leaked.load('wolds-port'), leaked.load('wolds-halyard')]).toEqual([
      0,
      [0, 0],
      [3, 2],
    ]);
  });

  test("shutting Corvid's port moves it all to Halyard", () => {
    const { lostBps, load } = play('regional-isp', [
      { at: 70, type: 'link-shut', link: 'corvid-port' },
    ])(80);
    expect([lostBps, load('halyard-port')[1]]).toEqual([0, 38 + 26]);
  });
});

describe('the enterprise WAN', () => {
  test('areas hide detail, BFD saves half a minute, and the default route moves', () => {
    const at = play('enterprise-wan');
    const { routes, load } = at(20);
    const beyondArea = Object.keys(routes['buf-wan1']).filter(
      (prefix) => !prefix.startsWith('10.1.'),
    );
    expect(beyondArea).toEqual(['0.0.0.0/0']);
    expect(
      Object.keys(routes['chi-core1']).filter((prefix) => /^(10\.2|203)\./.test(prefix)),
    ).toEqual(['10.2.0.0/16', '203.0.113.0/24']);
    expect(load('dallas-internet')).toEqual([0, 0]);
    expect(at(33).lostBps).toBe(0);
    expect(at(118).lostBps).toBeGreaterThan(500e6);
    expect(at(135).lostBps).toBe(0);
    expect([at(190).lostBps, at(191).load('dallas-internet')]).toEqual([0, [0.2, 0.96]]);
  });

  test('Dayton falls back on LTE, which keeps its calls', () => {
    const { routes, lostBps, simulation } = play('enterprise-wan', [
      { at: 5, type: 'link-down', link: 'dayton-circuit' },
    ])(20);
    expect(routes['day-wan1']['0.0.0.0/0']).toMatchObject({
      protocol: 'static',
      via: ['Tunnel10'],
    });
    // 70 of data and 6 of calls, on a line of 40.
    expect(lostBps).toBe(36e6);
    const calls = simulation.network.demandIds.indexOf('calls-to-dayton');
    expect(lossesByDemand(simulation)[calls]).toBe(0);
  });
});

describe('the IS-IS backbone', () => {
  test('half a bundle overflows until it goes down, and an overloaded router carries no transit', () => {
    const at = play('isis-backbone');
    const before = at(20).load('ams-fra-1');
    expect(at(60).load('ams-fra-1')).toEqual(before);
    expect(at(61).lostBps).toBe((before[0] - 200) * 1e9);
    expect([at(130).lostBps, at(131).load('ams-fra-1')]).toEqual([0, [0, 0]]);
    expect(at(170).routes['lon-bb2']['192.0.2.11/32'].via).toEqual(['ae2']);
    expect(at(190).routes['lon-bb2']['192.0.2.11/32'].via).not.toContain('ae2');
    expect(at(200).lostBps).toBe(0);
  });

  test('draining the bundle ends the loss', () => {
    expect(
      play('isis-backbone', [{ at: 40, type: 'link-drain', link: 'ams-fra-1' }])(50).lostBps,
    ).toBe(0);
  });
});
