import { expect } from 'vitest';
import { goTo } from './support/build-screen.ts';
import { crampedControls, SMALL_WINDOWS } from './support/layout.ts';
import { clickOnMap } from './support/map.ts';
import { NEARLY_STILL, pause, showTab } from './support/operate.ts';
import { story } from './support/story.ts';

story(
  'in a small window, every screen keeps its controls in reach and readable',
  async (session) => {
    const { page } = session;
    async function expectRoom(name: string) {
      for (const size of SMALL_WINDOWS) {
        await page.setViewportSize(size);
        const message = `${name} at ${size.width}`;
        await expect.poll(() => crampedControls(page), { message, timeout: 5000 }).toEqual([]);
      }
    }

    await pause(page);
    await clickOnMap(page, 'link', 'SNV-DEN');
    for (const tab of ['Charts', 'Messages', 'Demands', 'Routing', 'Run']) {
      await showTab(page, tab);
      await expectRoom(`Operate's ${tab}`);
    }
    for (const screen of ['Library', 'Build', 'Compare', 'What if', 'Drills']) {
      await goTo(page, screen);
      await expectRoom(screen);
    }
  },
  { settings: { ...NEARLY_STILL, 'tour.step': 0 } },
);
