// The requests, events, commands and flags of the first release. Others may be added beside them.
import { expect, expectTypeOf, test } from 'vitest';
import * as z from 'zod';
import type { Events } from '../../src-main/app/api/events.ts';
import { requests, type Method, type Payload } from '../../src-main/app/api/index.ts';
import { backhoe } from '../support/cli.ts';

/** The fields of each payload. Those with a question mark could be left out. */
const REQUESTS = {
  'attempts.complete': 'id line',
  'attempts.control': 'id playing? speed?',
  'attempts.delete': 'id',
  'attempts.export': 'id',
  'attempts.finish': 'id',
  'attempts.leave': 'id',
  'attempts.list': 'traineeId',
  'attempts.move': 'id move',
  'attempts.open': 'id',
  'attempts.replay': 'id player?',
  'attempts.retry': 'id at',
  'attempts.start': 'drillId traineeId mode seed?',
  'attempts.wait': 'id seconds',
  'class.debrief': 'id',
  'class.export': '',
  'class.import': 'files',
  'class.list': '',
  'class.remove': 'ids',
  'compare.csv': 'rows',
  'compare.run': 'scenarioId? scenario? runId? actions? contenders seeds? settings?',
  'compare.stored': 'ids',
  'drills.bin': 'id',
  'drills.create': 'scenarioId',
  'drills.duplicate': 'id',
  'drills.export': 'id',
  'drills.generate': 'scenarioId seed?',
  'drills.import': 'file',
  'drills.list': '',
  'drills.open': 'id',
  'drills.purge': 'id',
  'drills.rehearse': 'id variant',
  'drills.restore': 'id',
  'drills.save': 'id drill',
  'drills.takeSolution': 'id',
  'drills.validate': 'id',
  'import.preview': 'files settings?',
  'library.about': '',
  'library.dismissRecovery': '',
  'library.recovery': '',
  'library.restoreBackup': '',
  'live.act': 'id actions',
  'live.branch': 'id at duration?',
  'live.control': 'id playing? speed? slowForIncidents? watchMessages?',
  'live.skip': 'id to',
  'live.start': 'strategy? settings? scenarioId? scenario? actions? startAt?',
  'live.step': 'id to',
  'live.stop': 'id',
  'runs.bin': 'id',
  'runs.export': 'id',
  'runs.get': 'id',
  'runs.import': 'file',
  'runs.inputs': 'id',
  'runs.inspect': 'id at? toNextMessage? demandLosses? frame? router? link? trace? messages?',
  'runs.label': 'id name? notes? bookmarks?',
  'runs.list': '',
  'runs.purge': 'id',
  'runs.restore': 'id',
  'runs.verify': 'id',
  'scenarios.bin': 'id',
  'scenarios.create': 'scenario',
  'scenarios.duplicate': 'id',
  'scenarios.export': 'id format',
  'scenarios.get': 'id',
  'scenarios.list': '',
  'scenarios.purge': 'id',
  'scenarios.rename': 'id name',
  'scenarios.restore': 'id',
  'scenarios.save': 'id scenario',
  'settings.all': '',
  'settings.set': 'key value?',
  'strategies.check': 'id parameters',
  'strategies.list': '',
  'trainees.create': 'name',
  'trainees.delete': 'id',
  'trainees.list': '',
  'trainees.progress': 'id',
  'trainees.rename': 'id name',
  'whatIf.diagnose': 'scenario at? actions?',
  'whatIf.sweep': 'scenario at? failures?',
  'whatIf.tune': 'scenario at? seed? maxChanges? bothEnds? failures? effort?',
} satisfies Partial<Record<Method, string>>;

type FirstEvent =
  | 'attempts.changed'
  | 'attempts.stopped'
  | 'attempts.update'
  | 'class.changed'
  | 'drills.changed'
  | 'library.changed'
  | 'live.stopped'
  | 'live.unsaved'
  | 'live.update'
  | 'runs.changed'
  | 'scenarios.changed'
  | 'settings.changed'
  | 'trainees.changed';

const READING = 'demands default-capacity column decimal encoding opposing-rows';

const COMMANDS = {
  run: `${READING} strategy set seed duration traffic scale measure-from out json`,
  compare: `${READING} strategies seeds set seed duration traffic scale measure-from json`,
  optimum: `${READING} at gap json`,
  sweep: `${READING} failures pairs at explain top csv json`,
  tune: `${READING} max-changes both-ends failures at seed effort out csv json`,
  replay: 'verify json',
  strategies: 'json',
  import: `${READING} out json`,
  export: `${READING} format out json`,
  'drill list': 'json',
  'drill play': 'seed solution idle actions json',
  'drill validate': 'json',
  'library list': 'json',
  'library add': `${READING} json`,
  thesis: 'seeds traffic tables set json',
  serve: 'port open json',
};

test.for(Object.entries(REQUESTS))(
  '%s takes its fields, and needs no others',
  ([method, listed]) => {
    const schema: z.ZodType = requests[method as Method].schema;
    if (listed === '') return expect(schema.safeParse(undefined).success).toBe(true);
    const fields = listed.split(' ');
    const { properties = {}, required = [] } = z.toJSONSchema(schema, {
      io: 'input',
      unrepresentable: 'any',
    });
    expect(Object.keys(properties)).toEqual(
      expect.arrayContaining(fields.map((field) => field.replace('?', ''))),
    );
    expect(fields).toEqual(expect.arrayContaining(required));
  },
);

test('the types name its events, and still say what a move is', () => {
  expectTypeOf<FirstEvent>().toExtend<keyof Events>();
  expectTypeOf<Payload<'attempts.move'>['move']>().toExtend<{ type: string }>();
});

test.for(Object.entries(COMMANDS))('backhoe %s has its flags', async ([command, flags]) => {
  const { stdout } = await backhoe([...command.split(' '), '--help']);
  expect(stdout).toContain(`Usage: backhoe ${command} `);
  const offered = Array.from(stdout.matchAll(/^ {2}--([\w-]+)/gm), ([, flag]) => flag);
  expect(offered).toEqual(expect.arrayContaining(flags.split(' ')));
});
