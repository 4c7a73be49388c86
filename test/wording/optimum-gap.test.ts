import { expect, test } from 'vitest';
import { resolveInputs } from '../../src-main/analysis/run-inputs.ts';
import { recordTask } from '../../src-main/app/jobs/run-tasks.ts';
import { hadOverload } from '../../src-main/wording/optimum-gap.ts';
import { sketch } from '../support/cases.ts';

test.each([
  [2, false],
  [3, true],
])(
  'after a surge of %d times on a link that is 40% full, hadOverload is %s',
  (factor, overload) => {
    const events = [
      { at: 10, type: 'demand-scale', factor },
      { at: 20, type: 'demand-scale', factor: 1 },
    ];
    const scenario = sketch(['A-B'], [['A', 'B', 4e8]], { duration: 30, events });
    const { standing } = recordTask(resolveInputs(scenario, { strategy: 'ospf' }), () => {});
    expect(hadOverload(standing.result)).toBe(overload);
  },
);
