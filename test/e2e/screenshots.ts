// `npm run screenshots` drives the app, and writes the pictures in docs/images/.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { projectRoot } from '../support/build.ts';
import { button, goTo, tab } from './support/build-screen.ts';
import { verdict } from './support/compare.ts';
import { finish, skipTo, startDrill, type } from './support/drills.ts';
import { look } from './support/look.ts';
import { clickOnMap } from './support/map.ts';
import {
  actOn,
  choose,
  details,
  figure,
  latestEvent,
  NEARLY_STILL,
  pause,
  press,
  scrubTo,
  showTab,
  stepUntil,
} from './support/operate.ts';

const MAX_BYTES = 250_000;
const folder = path.join(projectRoot, 'docs/images');
mkdirSync(folder, { recursive: true });

await look(
  async ({ page, setTheme }) => {
    page.setDefaultTimeout(90_000);

    /** Gives the page once it stands still: the map and the charts are painted a little late. */
    async function settle(before?: Buffer): Promise<Buffer> {
      await page.waitForTimeout(1000);
      const now = await page.screenshot();
      return before?.equals(now) ? now : settle(now);
    }

    async function save(name: string) {
      await page.mouse.move(30, 600);
      await page.evaluate('document.activeElement.blur()');
      const png = await settle();
      console.log(`docs/images/${name}.png: ${Math.round(png.length / 1000)} kB`);
      if (png.length > MAX_BYTES) throw new Error(`That is over ${MAX_BYTES / 1000} kB.`);
      writeFileSync(path.join(folder, `${name}.png`), png);
    }

    async function step(to: 'event' | 'message') {
      await press(page, `Step to the next ${to}`);
      await settle();
    }

    await pause(page);
    await choose(page, 'Speed', '2×');
    await step('event');
    await actOn(page, 'link', 'SNV-DEN', 'Cut link');
    await stepUntil(page, latestEvent(page).getByText('no route'));
    await clickOnMap(page, 'node', 'DEN');
    await page.getByRole('radio', { name: 'Protocol' }).click();
    await showTab(page, 'Messages');
    for (let message = 0; message < 3; message++) await step('message');
    await save('operate-messages');

    await press(page, 'Select nothing');
    await showTab(page, 'Charts');
    await stepUntil(page, latestEvent(page).getByText('Routing settled'));
    await details(page).getByText('Losing traffic').waitFor();
    await save('operate-light');
    await setTheme('dark');
    await save('operate-dark');
    await setTheme('light');

    await step('event');
    await button(page.getByRole('main'), 'Compare').click();
    await press(page, 'Run the comparison');
    await verdict(page).waitFor();
    await scrubTo(page, 0.9);
    await save('compare');

    await goTo(page, 'What if');
    await page.getByRole('checkbox', { name: 'Routers' }).uncheck();
    await figure(page, 'Tried').getByText('14').waitFor();
    await clickOnMap(page, 'link', 'SNV-DEN');
    await page.getByText('Routing is at fault').waitFor();
    await save('what-if');

    await goTo(page, 'Library');
    await page
      .getByRole('article', { name: 'European surge' })
      .getByRole('button', { name: /^Edit/ })
      .click();
    await tab(page, 'Incidents').click();
    await button(page, /^01:00/).click();
    await save('build');

    await goTo(page, 'Drills');
    await startDrill(page, 'Half a bundle', 1);
    await skipTo(page, 130);
    await type(page, 'show interfaces Hamburg');
    await skipTo(page, 160);
    await type(page, 'cause capacity Hamburg Berlin');
    await skipTo(page, 210);
    await type(page, 'metric Hamburg Berlin 40 both');
    await skipTo(page, 250);
    await finish(page);
    await save('debrief');

    await page.setViewportSize({ width: 1280, height: 720 });
    await goTo(page, 'Library');
    await button(page.getByRole('article', { name: 'Regional ISP' }), 'Run').click();
    await details(page).getByText('Tarnwater').waitFor();
    await pause(page);
    await press(page, 'Layers and sites');
    await page.getByRole('menuitemcheckbox', { name: 'Show exits' }).click();
    await settle();
    await clickOnMap(page, 'site', 'Manchester');
    await settle();
    await clickOnMap(page, 'node', 'man-cr2');
    await page.getByRole('radio', { name: 'Routes' }).click();
    await details(page).getByLabel('An address, a prefix or a router').fill('198.18.0.1');
    await press(page, 'Why this way?');
    await details(page).getByText('Longest match').waitFor();
    await showTab(page, 'Demands');
    await save('isp');
  },
  {
    width: 1440,
    height: 860,
    reducedMotion: 'reduce',
    settings: NEARLY_STILL,
    prepare: (app) => app.call('trainees.create', { name: 'Trainee' }),
  },
);
