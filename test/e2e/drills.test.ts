import { expect } from 'vitest';
import { sampleData } from '../drills/sample.ts';
import { button, enter, field, goTo, menuItem, tab } from './support/build-screen.ts';
import {
  clock,
  clockSeconds,
  consoleLog,
  finish,
  printed,
  region,
  result,
  skip,
  skipTo,
  startDrill,
  type,
} from './support/drills.ts';
import { actOn, choose } from './support/operate.ts';
import { story } from './support/story.ts';

const withTrainee = {
  settings: { 'tour.step': 99 },
  prepare: (app: any) => app.call('trainees.create', { name: 'Trainee' }),
};

story('a newcomer follows the guided drill by console alone', async (session) => {
  const { page } = session;
  const prompt = field(page, 'Console');
  const step = (number: number) => region(page, 'Guide').getByText(`Step ${number} of`).waitFor();

  await goTo(page, 'Drills');
  await button(page, 'Start practice').click();
  await page.getByText('Enter a name to start.').waitFor();
  await page.getByLabel('Your name').fill('Newcomer');
  expect(await session.accessibilityFaults()).toEqual([]);
  await startDrill(page, 'First cut', 1);

  expect(await type(page, 'tracerout3 London Glasgow')).toContain('Did you mean "traceroute"?');
  for (const word of ['tr', 'lon', 'gla']) {
    await prompt.pressSequentially(word);
    await prompt.press('Tab');
    await expect.poll(() => prompt.inputValue()).toMatch(/ $/);
  }
  expect(await prompt.inputValue()).toBe('traceroute London Glasgow ');
  expect(await printed(page, () => prompt.press('Enter'))).toMatch(/Birmingham[^]*Manchester/);
  await step(2);

  await skipTo(page, 80);
  await region(page, 'Alarms').getByText('Birmingham: interface to Manchester is down').waitFor();
  // The timeline marks the alarms, and cannot take a trainee back or ahead.
  await page.getByTitle(/Birmingham: interface to Manchester is down/).waitFor();
  expect(await page.getByRole('slider').count()).toBe(0);
  await prompt.press('ArrowUp');
  expect(await printed(page, () => prompt.press('Enter'))).not.toContain('Birmingham');
  await type(page, 'ack');
  expect(await type(page, 'sh int bir')).toMatch(/Manchester +DOWN/);
  await type(page, 'trace bir man');
  await step(6);
  expect(await session.accessibilityFaults()).toEqual([]);
  await type(page, 'cause cut bir man');

  await button(page, 'See the debrief').click();
  await button(page.getByRole('dialog'), 'Finish').click();
  expect(await result(page)).toEqual({ verdict: 'Passed', score: 100 });
  await page
    .getByRole('table', { name: 'Timeline' })
    .getByText('Birmingham–Manchester is cut')
    .waitFor();
  expect(await session.accessibilityFaults()).toEqual([]);
  await button(page, 'Next drill').click();
  await region(page, 'Briefing').getByRole('heading', { name: 'Planned maintenance' }).waitFor();
  await page
    .getByRole('button', { name: /^First cut.*Best in practice: 100\s*, passed/ })
    .waitFor();
});

story(
  'silent loss is found by clicks, through a wrong turn and a crash, and tried again',
  async (session) => {
    const { page } = session;
    const side = region(page, 'Details');
    const click = (name: string) => printed(page, () => button(side, name).click());

    await session.setTheme('dark');
    await goTo(page, 'Drills');
    await startDrill(page, 'Silent loss', 1);
    await skipTo(page, 120);
    await region(page, 'Complaints').getByRole('button').first().click();
    expect(await click('Ping')).not.toContain(' 0% loss');
    expect(await click('Traceroute')).toContain('Tracing from');
    await button(page, /^Hint/).click();
    await side.getByRole('heading', { name: 'Hints' }).waitFor();
    await actOn(page, 'link', 'man-gla', 'Drain');
    await button(page, 'Undo change 1').click();
    await region(page, 'Your changes').getByText('undone at 02:00').waitFor();

    await session.restart('SIGKILL');
    await goTo(page, 'Drills');
    await page.getByText(/was interrupted\s+at 02:00/).waitFor();
    await button(page, 'Resume').click();
    await consoleLog(page).getByText('Tracing from').waitFor();
    expect(await clockSeconds(page)).toBe(120);

    await tab(page, 'Links').click();
    await page.getByRole('searchbox', { name: 'Filter links' }).fill('birm manch');
    await page.getByRole('row', { name: /Birmingham–Manchester Up/ }).click();
    await button(side, 'Ping across').click();
    await consoleLog(page).getByText('> ping Birmingham Manchester direct').waitFor();
    await click('Drain');
    await button(side, 'The cause is here…').click();
    await choose(page, 'What is wrong?', 'A link that silently drops packets');
    expect(await session.accessibilityFaults()).toEqual([]);
    await button(page, 'Name it').click();
    await consoleLog(page).getByText('Cause named.').waitFor();
    await skip(page);
    expect(await click('Traceroute')).not.toMatch(/[1-9]%/);

    // All is right but for the hint.
    expect(await finish(page)).toEqual({ verdict: 'Passed', score: 95 });
    await button(page, 'Try again from here (02:10)').click();
    await clock(page).getByText('02:10').waitFor();
    await button(page, 'Undo change 2').click();
    expect((await finish(page)).verdict).toBe('Not passed');
    await page.getByText('Practice, second try').waitFor();

    await button(page, 'Replay').click();
    await menuItem(page, 'Replay your attempt').click();
    await page.getByRole('main', { name: 'Operate' }).waitFor();
    await tab(page, 'Events').click();
    await page.getByText('Birmingham–Manchester silently drops').first().waitFor();
  },
  withTrainee,
);

story(
  'an assessment runs on while you are away, and its file reaches the class table',
  async (session) => {
    const { page } = session;
    await goTo(page, 'Drills');
    await startDrill(page, 'Two windows at once', 1, 'assessment');
    expect(await button(page, /^(Pause|Hint.*)$/).count()).toBe(0);
    await button(page, 'Postpone W522').click();
    await button(page, 'Name the cause…').click();
    await choose(page, 'What is wrong?', 'Overlapping maintenance');
    await choose(page, 'Which site would be cut off?', 'Glasgow');
    await button(page, 'Name it').click();
    await consoleLog(page).getByText('Cause named.').waitFor();
    await goTo(page, 'Library');
    await goTo(page, 'Drills');
    await page.getByRole('status', { name: 'Playback state' }).getByText('Live').waitFor();
    await region(page, 'Planned work').getByText('postponed').waitFor();
    await skipTo(page, 330);
    await button(page, '+1 min').click();
    expect(await result(page)).toEqual({ verdict: 'Passed', score: 100 });

    const honest = await session.download(() => button(page, 'Export…').click());
    const idle = {
      ...JSON.parse(honest.text),
      id: 'other',
      trainee: { id: 'other', name: '=Idler' },
      moves: [],
    };
    await button(page, 'Back to all drills').click();
    await tab(page, 'Class').click();
    await session.upload(() => button(page, 'Import attempts…').click(), honest, {
      name: 'torn.backhoe-attempt',
      bytes: honest.text.slice(0, 300),
    });
    await page.getByText(/^torn\.backhoe-attempt: /).waitFor();
    await page.getByRole('row', { name: /Trainee Two windows.* 100 Passed Verified/ }).waitFor();

    await goTo(page, 'Library');
    await page.evaluate((text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'idler.backhoe-attempt'));
      window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
    }, JSON.stringify(idle));
    const doubtful = page.getByRole('row', { name: /=Idler.*Failed The file claims 100/ });
    await doubtful.waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    const { text } = await session.download(() => button(page, 'Export as CSV…').click());
    expect(text).toMatch(/^Trainee,Two windows at once,assessment,.*,100,pass,.*verified/m);
    expect(text).not.toMatch(/^"?=Idler/m);
    await doubtful.dblclick();
    expect((await result(page)).verdict).toBe('Not passed');
  },
  withTrainee,
);

story(
  'an instructor writes a drill, records its solution, validates it and passes it on',
  async (session) => {
    const { page } = session;
    const checks = region(page, 'Checks');
    async function fromLibrary(scenario: string, action: string) {
      await goTo(page, 'Library');
      await button(page, `More for ${scenario}`).click();
      await menuItem(page, action).click();
    }

    await fromLibrary('Square', 'Make a drill');
    await enter(page, 'Title', 'Dirty connector');
    await field(page, 'Briefing').fill('Believe the customers.');
    await button(page, 'Add hint').click();
    await button(page, 'Undo: Add hint').click();
    await checks.getByText('nothing happens in it').waitFor();
    await button(checks, 'Variant 1').click();
    await actOn(page, 'link', 'AB', 'Silent loss');
    await enter(page, 'Packets dropped', '20%');
    await button(checks, 'Validate').click();
    await checks.getByText('It has no model solution yet.').waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);

    await tab(page, 'Solution').click();
    await button(page, 'Record it by playing').click();
    await page.getByText('The incident strikes at 00:50').waitFor();
    await skipTo(page, 70);
    await actOn(page, 'link', 'AB', 'Drain');
    await consoleLog(page).getByText('Change 1').waitFor();
    await type(page, 'cause silent-loss aspen birch');
    await button(page, 'Keep as the solution').click();
    await region(page, 'Variant').getByText('Aspen Hill–Birch is drained').waitFor();
    expect(await field(page, 'Time of move 1').inputValue()).toBe('+00:20');
    await button(checks, 'Validate').click();
    await checks.getByText('Sound', { exact: true }).waitFor();
    await checks.getByText('Ready').waitFor();

    const file = await session.download(() => button(page, 'Export the drill…').click());
    expect(JSON.parse(file.text)).toMatchObject({
      title: 'Dirty connector',
      briefing: 'Believe the customers.',
      hints: [],
      variants: [{ incident: [{ link: 'AB', fraction: 0.2 }], cause: { kind: 'silent-loss' } }],
    });
    await button(page, 'Back to all drills').click();
    await button(page, 'Move to the bin').click();
    await page.getByRole('radio', { name: 'Bin (1)' }).waitFor();
    await session.upload(() => button(page, 'Import drills…').click(), file, {
      name: 'broken.backhoe-drill',
      bytes: file.text.replace('"fraction": 0.2', '"fraction": 2'),
    });
    await page.getByText(/broken\.backhoe-drill.*variants\[0\]\.incident\[0\]\.fraction/).waitFor();
    await button(page, 'OK').click();
    await region(page, 'Briefing').getByText('Believe the customers.').waitFor();

    await fromLibrary('Square', 'Drill me on this network');
    await region(page, 'Briefing').getByRole('heading', { name: 'On call for Square' }).waitFor();
    await fromLibrary('Idle square', 'Drill me on this network');
    await page.getByRole('dialog').getByText('This scenario has no traffic').waitFor();
  },
  {
    settings: withTrainee.settings,
    async prepare(app) {
      const { scenario } = sampleData() as any;
      await app.call('scenarios.create', { scenario });
      await app.call('scenarios.create', {
        scenario: { ...scenario, name: 'Idle square', demands: [] },
      });
    },
  },
);
