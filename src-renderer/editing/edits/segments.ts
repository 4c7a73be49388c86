// A segment is a LAN: each pair of its routers has a link, and all of one router's share an interface.
import type { ScenarioLink } from '../../../src-main/model/scenario.ts';
import { revise } from './records.ts';

/** One link of a LAN cannot go by itself. If both its routers are still on the LAN, the second leaves. */
export function withWholeSegments(before: ScenarioLink[], after: ScenarioLink[]): ScenarioLink[] {
  const kept = new Set(after);
  let links = after;
  for (const lost of before.filter((link) => link.segment !== undefined && !kept.has(link))) {
    const joins = (router: string, { segment, from, to }: ScenarioLink): boolean =>
      segment === lost.segment && (from === router || to === router);
    if ([lost.from, lost.to].every((router) => links.some((link) => joins(router, link))))
      links = revise(links, (link) => (joins(lost.to, link) ? undefined : link));
  }
  return links;
}
