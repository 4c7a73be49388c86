// Additions to the variant in view, aimed at what is selected on the map.
import type { Variant, Work } from '../../../../src-main/drills/drill.ts';
import { addIncidents } from '../../../editing/edits/incidents.ts';
import { freeName, idsOf } from '../../../editing/edits/records.ts';
import type { Selection } from '../../../editing/edits/selection.ts';
import { ACTIONS } from '../../../../src-main/operator/actions/catalogue.ts';
import type { Element } from '../../../../src-main/operator/actions/definition.ts';
import {
  newIncident,
  whyUnavailable,
  ELEMENT_TITLES,
  INCIDENT_TYPES,
  type IncidentType,
} from '../../../editing/incident-kinds.ts';
import type { MenuEntry } from '../../../ui/commands.svelte.ts';
import { placeName } from '../wording.ts';
import type { Draft } from './draft.svelte.ts';
import { MAX_ITEMS } from './fields.ts';

export const EMPTY_VARIANT: Variant = { incident: [], maintenance: [], story: '', solution: [] };

const WINDOW_SECONDS = { start: 60, end: 180 };

function addIncident(draft: Draft, type: IncidentType, aim: Selection): void {
  const { editor, settings = [] } = draft.view;
  draft.part = 'incident';
  editor.edit(
    'Add incident',
    (now) => addIncidents(now, [newIncident(now, type, 0, aim, settings)]),
    {
      selectNew: ['events'],
    },
  );
}

export function incidentMenu(draft: Draft, aim: Selection, only?: Element[]): MenuEntry[] {
  const types = INCIDENT_TYPES.filter((type) => only?.includes(ACTIONS[type].element) ?? true);
  return [...Map.groupBy(types, (type) => ACTIONS[type].element)].flatMap(([target, own]) => [
    { heading: ELEMENT_TITLES[target] },
    ...own.map((type) => ({
      id: type,
      label: ACTIONS[type].title,
      disabled:
        draft.variant.incident.length >= MAX_ITEMS.incident ||
        whyUnavailable(draft.view.scenario, type) !== undefined,
      run: () => addIncident(draft, type, aim),
    })),
  ]);
}

export function workTitle(
  { view }: Draft,
  { link, node = '' }: Pick<Work, 'link' | 'node'>,
): string {
  const name =
    link === undefined
      ? placeName(view.network, 'node', node)
      : placeName(view.network, 'link', link);
  return `Work on ${name}`.slice(0, 500);
}

export function newWork(draft: Draft, aim: Selection): Work {
  const { nodes, links } = draft.drill.scenario;
  const where =
    aim.nodes.length > 0 || links.length === 0
      ? { node: nodes[aim.nodes[0] ?? 0].id }
      : { link: links[aim.links[0] ?? 0].id };
  const id = freeName('W1', idsOf(draft.variant.maintenance));
  return { id, title: workTitle(draft, where), ...where, ...WINDOW_SECONDS };
}
