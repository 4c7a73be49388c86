// The map is a canvas, so a story finds its routers and links through Cytoscape.
import type { Locator, Page } from 'playwright-core';

export const mapOf = (page: Page) => page.getByRole('application').first();

/** Where a router, or the middle of a link, is on the page. */
export async function mapPoint(map: Locator, kind: 'node' | 'link' | 'site', id: string) {
  const found = await map.page().waitForFunction(
    ([surface, key]: any) => {
      const element = surface._cyreg?.cy.getElementById(key);
      if (!element?.length) return undefined;
      const { x, y } = element.isNode() ? element.renderedPosition() : element.renderedMidpoint();
      const { left, top } = surface.getBoundingClientRect();
      return { x: left + x, y: top + y };
    },
    [await map.elementHandle(), `${kind}:${id}`],
  );
  return (await found.jsonValue())!;
}

export async function clickOnMap(
  page: Page,
  kind: 'node' | 'link' | 'site',
  id: string,
  button: 'left' | 'right' = 'left',
) {
  const { x, y } = await mapPoint(mapOf(page), kind, id);
  await page.mouse.click(x, y, { button });
}

/** From now on, the function that this gives tells the words on the map as it was last painted. */
export async function mapWords(page: Page) {
  const words = await page.evaluateHandle(() => {
    const byCanvas = new Map<object, string[]>();
    const { prototype } = CanvasRenderingContext2D;
    const { fillText, reset } = prototype;
    prototype.reset = function () {
      byCanvas.set(this.canvas, []);
      reset.call(this);
    };
    prototype.fillText = function (text, ...place) {
      byCanvas.get(this.canvas)?.push(text);
      fillText.call(this, text, ...place);
    };
    return byCanvas;
  });
  return () => words.evaluate((byCanvas) => [...byCanvas.values()].flat());
}
