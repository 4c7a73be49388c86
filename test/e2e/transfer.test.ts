import path from 'node:path';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { App } from '../../src-main/app/app.ts';
import {
  demandRows,
  fixture,
  fixturePath,
  linkRows,
  read,
  SWISS_DEMANDS,
} from '../formats/support/read.ts';
import { labsDir } from '../formats/configs/support.ts';
import { button, enter, goTo, tab } from './support/build-screen.ts';
import { choose } from './support/operate.ts';
import type { Session } from './support/session.ts';
import { story } from './support/story.ts';

/** Drags a file over the page, and lets go once the page offers to take it. */
async function drop(page: Page, name: string, bytes: Buffer) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], fileName));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.dispatchEvent('body', 'dragenter', { dataTransfer });
  await page.getByText(/^Drop to/).waitFor();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}

async function ownScenarios({ dataFolder }: Session) {
  const app = new App(dataFolder);
  try {
    const all = await app.call('scenarios.list');
    return all.filter(({ builtIn }) => !builtIn).map(({ name }) => name);
  } finally {
    await app.close();
  }
}

const FINNISH = 'Mistä;Mihin;Nopeus\nZürich;Genève;10\nGenève;Basel;2,5\nBasel;Zürich;\n';

story(
  'a spreadsheet is mapped, previewed, run and exported; a bad file changes nothing',
  async (session) => {
    const { page } = session;
    const dialog = page.getByRole('dialog');
    const summary = (text: RegExp) =>
      dialog.getByRole('status').filter({ hasText: text }).waitFor();
    const fault = (text: string) => dialog.getByRole('alert').filter({ hasText: text }).waitFor();
    await button(page, 'Skip the tour').click();
    await goTo(page, 'Library');

    await drop(page, 'cut.gml', fixture('inputs/twins.gml').subarray(0, 150));
    await fault('cut.gml: line 5: a quote opens here and never closes');
    expect(await button(dialog, 'Import and run').isDisabled()).toBe(true);
    expect(await session.accessibilityFaults()).toEqual([]);
    await button(dialog, 'Cancel').click();

    await session.upload(() => button(page, 'Import…').click(), fixturePath('inputs/matrix.csv'));
    await fault('This traffic cannot be added to Abilene');
    await session.upload(() => button(dialog, 'Choose another file…').click(), {
      name: 'verkko.csv',
      bytes: Buffer.from(FINNISH, 'latin1'),
    });
    await fault('needs columns for "from" and "to"');
    await choose(page, 'Meaning of Mistä', 'From');
    await choose(page, 'Meaning of Mihin', 'To');
    await choose(page, 'Meaning of Nopeus', 'Capacity');
    await choose(page, 'Unit of Nopeus', 'Gbit/s');
    await enter(dialog, 'Default capacity', '100G');
    await summary(/3 routers · 3 links ·\s+6 demands/);
    expect(await session.accessibilityFaults()).toEqual([]);

    await drop(page, 'matrix.csv', fixture('inputs/matrix.csv'));
    await summary(/4 demands of\s+2\.75 Gb\/s/);
    await tab(dialog, 'Assumptions').click();
    await dialog.getByText('1 link (Basel-Zürich): used the default of 100 Gb/s').waitFor();
    await dialog.getByText('read as windows-1252').waitFor();
    await dialog.getByLabel('The network as it would be imported').first().waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);
    expect(await ownScenarios(session)).toEqual([]);

    await enter(dialog, 'Name', '<b>Swiss</b> ring');
    await button(dialog, 'Import and run').click();
    await page.getByRole('main', { name: 'Operate' }).getByText('of 2.75 Gb/s').waitFor();
    expect(await ownScenarios(session)).toEqual(['<b>Swiss</b> ring']);

    await page.keyboard.press('ControlOrMeta+e');
    await page.getByRole('radio', { name: 'GraphML' }).check();
    expect(await session.accessibilityFaults()).toEqual([]);
    const exported = await session.download(() => button(page, 'Export').click());
    expect(exported.name).toBe('b-Swiss-b-ring.graphml');
    const scenario = read(exported.bytes);
    expect(linkRows(scenario).map(([, , capacity]) => capacity)).toEqual([10e9, 2.5e9, 100e9]);
    expect(demandRows(scenario)).toEqual(SWISS_DEMANDS);
  },
);

story(
  'a folder of router configurations is picked, mended, given traffic and imported',
  async (session) => {
    const { page } = session;
    const dialog = page.getByRole('dialog');
    await button(page, 'Skip the tour').click();
    await goTo(page, 'Library');
    const chooser = page.waitForEvent('filechooser');
    await button(page, 'Import router configurations…').click();
    await (await chooser).setFiles(path.join(labsDir, 'ospf-areas'));
    await dialog.getByText('10 routers · 16 links').waitFor();
    await dialog.getByText('ospf-areas (11 files)').waitFor();
    await dialog.getByText(/Passed over 1 file.*expected\.json/).waitFor();
    expect(await session.accessibilityFaults()).toEqual([]);

    await drop(page, 'r6.conf', Buffer.from('hostname r6\ninterface eth1\n ip ospf cost ten\n'));
    await dialog.getByRole('alert').getByText('configs/r6.conf: line 3: router "r6"').waitFor();
    await drop(page, 'r6.conf', fixture('routers/ospf-areas/configs/r6.conf'));
    await drop(page, 'traffic.csv', Buffer.from('from,to,rate\ns1,198.51.100.0/24,2G\n'));
    await dialog.getByText('1 demand of 2 Gb/s').waitFor();
    await button(dialog, 'Import and run').click();
    await dialog.waitFor({ state: 'hidden' });
    expect(await ownScenarios(session)).toEqual(['ospf-areas']);
  },
);
