import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { readRunFile } from '../../../src-main/formats/backhoe/run-file.ts';
import { simulateTask, verifyTask } from '../../../src-main/app/jobs/run-tasks.ts';
import { describeResult } from '../../../src-main/hosts/cli/describe-result.ts';

test("a first-release run that lost a fraction of a bit to a loop verifies, and today's loses none", () => {
  const name = path.join(
    import.meta.dirname,
    '../../fixtures/first-release-runs/residue.backhoe-run',
  );
  const { recording, ...inputs } = readRunFile({ name, bytes: readFileSync(name) });
  const { result } = recording.standing;
  expect(result.totals.lostBits.loop).toSatisfy((bits) => bits > 0 && bits < 1e-3);
  expect(describeResult(result)).not.toMatch(/Lost: loop/);
  expect(verifyTask({ inputs, recording }, () => {})).toEqual({ verified: true });
  expect(simulateTask(inputs, () => {}).totals.lostBits.loop).toBe(0);
});
