// A router's link-state databases, as tables.
import { formatTime } from '../../model/units.ts';
import type { Section } from '../../router/labelled.ts';
import type { Database } from './database.ts';
import type { Lsa } from './lsa.ts';
import { AREA_TYPE_NAMES } from './mismatch.ts';
import type { RouterState } from './state.ts';
import { contentText, LSA_TYPE_NAMES, sequenceText, subjectText } from './wording.ts';

const TYPES = Object.keys(LSA_TYPE_NAMES);
const SEQUENCE = { label: 'Sequence', hint: 'A higher number replaces a lower one.' };

export function databaseSections(router: RouterState): Section[] {
  const { index, areas, externals } = router;
  if (!index.configured) return [routerLsas(router, areas[0].database)];
  const sections = areas.map(({ plan: { id, type }, database }) => ({
    title: `Database of area ${id}${type === 'normal' ? '' : ` (${AREA_TYPE_NAMES[type]})`}`,
    hint: "The area's map, which all its routers hold, and what its border routers say of the rest.",
    table: tableOf(router, database),
  }));
  if (externals.all().length === 0) return sections;
  const hint =
    'Routes from outside OSPF. They are flooded everywhere but into stub areas and NSSAs.';
  return [...sections, { title: 'External LSAs', hint, table: tableOf(router, externals) }];
}

function routerLsas({ context, index }: RouterState, database: Database): Section {
  return {
    title: 'Link-state database',
    hint: "This router's map of the network: one advertisement (LSA) from each router.",
    table: {
      columns: [
        { label: 'Router' },
        SEQUENCE,
        { label: 'Age' },
        { label: 'Links', hint: 'A link counts only if both of its ends advertise it.' },
      ],
      rows: database
        .all()
        .map((lsa) => [
          index.nameOf(lsa.origin),
          sequenceText(lsa),
          formatTime(context.now - lsa.originatedAt),
          contentText(lsa, index),
        ]),
    },
  };
}

function tableOf({ context, index }: RouterState, database: Database): Section['table'] {
  const addressOf = (lsa: Lsa): number =>
    'prefix' in lsa
      ? lsa.prefix.address
      : index.idOf(lsa.type === 'router' ? lsa.origin : lsa.asbr);
  const lsas = database
    .all()
    .sort(
      (a, b) =>
        TYPES.indexOf(a.type) - TYPES.indexOf(b.type) ||
        addressOf(a) - addressOf(b) ||
        index.idOf(a.origin) - index.idOf(b.origin),
    );
  return {
    columns: [
      { label: 'Type' },
      { label: 'For' },
      { label: 'From', hint: 'The advertising router.' },
      SEQUENCE,
      { label: 'Age' },
      { label: 'Says' },
    ],
    rows: lsas.map((lsa) => [
      LSA_TYPE_NAMES[lsa.type],
      subjectText(lsa, index),
      index.nameOf(lsa.origin),
      sequenceText(lsa),
      lsa.flushed ? 'MaxAge' : formatTime(context.now - lsa.originatedAt),
      contentText(lsa, index),
    ]),
  };
}
