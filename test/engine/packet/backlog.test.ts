import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { trialOf } from '../../../src-main/analysis/compare/trial.ts';
import { replayFile } from '../../../src-main/app/runs/commands.ts';
import { resolveInputs } from '../../../src-main/analysis/run-inputs.ts';
import { recordTask } from '../../../src-main/app/jobs/run-tasks.ts';
import { describeResult } from '../../../src-main/hosts/cli/describe-result.ts';
import { totalLost } from '../../../src-main/model/loss.ts';
import { sketch } from '../../support/cases.ts';
import { expectClose } from '../../support/close.ts';

/** One link of 1 Gb/s, with even packets of 80 Mb: its buffer holds 80 s of them. */
function record(bps: number, more = {}) {
  const even = { duration: 60, arrivals: 'even', packetSizes: 'fixed', ...more };
  const scenario = sketch(['A-B'], [['A', 'B', bps]], even);
  const settings = { traffic: 'packet', scale: 10_000 } as const;
  return recordTask(resolveInputs(scenario, { settings }), () => {});
}

test('what goes into a queue is offered, and neither delivered nor lost', () => {
  const recording = record(2e9);
  const { result } = recording.standing;
  const { final, totals } = result;
  // Within two packets of 750.
  const tolerance = 2 / 750;
  expectClose(final.offered, 2e9, tolerance);
  expectClose(final.delivered, 1e9, tolerance);
  expectClose(final.queuing ?? 0, 1e9, tolerance);
  expectClose(totals.queuedBits ?? 0, 60e9, tolerance);
  expect(totalLost(totals.lostBits)).toBe(0);
  expectClose(trialOf(recording).measures.queued, 0.5, tolerance);
  expect(recording.frames.at(-1)).toMatchObject({ offered: 2e9, queuedBits: totals.queuedBits });
  expect(describeResult(result)).toMatch(/Delivered +\S+ [MG]b\/s of 2 Gb\/s[^]+queued +50/);
});

test('a backlog counts until it has drained, though the overload is over', () => {
  const eased = (at: number) =>
    record(2e9, { events: [{ at, type: 'demand-scale', factor: 0.25 }] }).standing.result.totals;
  // It grows by 1 Gb/s, and then shrinks by 0.5 Gb/s.
  expectClose(eased(40).queuedBits ?? 0, 30e9, 0.01);
  expect(eased(10).queuedBits).toBe(0);
});

test('the ordinary queue of a busy link is no backlog', () => {
  const { frames, standing } = record(9e8, { arrivals: 'poisson', packetSizes: 'exponential' });
  expect(standing.result.totals.queuedBits).toBe(0);
  expect(frames.filter(({ queuedBits }) => queuedBits !== undefined)).toEqual([]);
});

describe("the first release's runs of 2 Gb/s over that link", () => {
  const replay = (name: string) =>
    replayFile(
      path.join(import.meta.dirname, `../../fixtures/first-release-runs/${name}.backhoe-run`),
      true,
      () => {},
    );

  test('verify where the buffer filled at once', () => {
    expect(replay('full-buffer').verified).toBe(true);
  });

  test('show their backlog, and do not verify, where it hid half the traffic', () => {
    const result = replay('backlog');
    expect(result).toMatchObject({ verified: false, differsAt: undefined });
    expect(describeResult(result)).toMatch(/Still queued +[45]\d/);
  });
});
