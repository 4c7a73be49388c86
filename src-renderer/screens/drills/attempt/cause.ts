// Naming the cause of a drill's incident.
import Crosshair from '@lucide/svelte/icons/crosshair';
import type { Move } from '../../../../src-main/drills/moves.ts';
import type { Board, Briefing } from '../../../../src-main/drills/trainee-view.ts';
import type { Field } from '../../../../src-main/operator/actions/form.ts';
import { CAUSES, keysOf, type CauseKind } from '../../../../src-main/wording/drill-terms.ts';
import type { Command } from '../../../ui/commands.svelte.ts';
import type { Form } from '../../../workbench/actions/form.ts';
import { endsOf, type Selection } from '../../../workbench/selection.ts';
import type { WorkbenchSource } from '../../../workbench/source.ts';
import { placeChoices } from '../wording.ts';

interface Diagnosing extends WorkbenchSource {
  readonly briefing: Briefing;
  readonly board: Board;
  make(move: Move): Promise<void>;
}

/** Traffic is suspected at its source. */
function suspectId(
  { network }: Diagnosing,
  suspect: Selection,
  sort: 'link' | 'node',
): string | undefined {
  const { nodes, links } = network.scenario;
  if (suspect.kind === sort) return (sort === 'link' ? links : nodes)[suspect.index].id;
  const ends = endsOf(network, suspect);
  return ends && sort === 'node' ? nodes[ends.from].id : undefined;
}

function causeForm(attempt: Diagnosing, suspect: Selection | undefined): Form {
  const { diagnosis } = attempt.board;
  const kinds = keysOf(CAUSES).map((value) => ({ value, label: CAUSES[value].label }));
  function placeFields(kind: CauseKind): Field[] {
    const { place: sort, asks } = CAUSES[kind];
    if (sort === 'none') return [];
    const named = diagnosis && CAUSES[diagnosis.cause].place === sort ? diagnosis.place : undefined;
    const initial = (suspect && suspectId(attempt, suspect, sort)) ?? named;
    const choices = placeChoices(attempt.network, sort);
    return [{ key: sort, label: asks, kind: 'choice', choices, initial }];
  }
  return {
    title: 'Name the cause',
    text: 'Your last answer counts. The debrief says whether it was right.',
    confirm: 'Name it',
    fields: ({ cause = diagnosis?.cause }) => [
      {
        key: 'cause',
        label: 'What is wrong?',
        kind: 'choice',
        choices: kinds,
        initial: diagnosis?.cause,
      },
      ...(cause === undefined ? [] : placeFields(cause as CauseKind)),
    ],
    submit: ({ cause, link, node }) =>
      attempt.make({
        type: 'diagnose',
        cause: cause as CauseKind,
        place: (link ?? node)?.toString(),
      }),
  };
}

/** The form opens on `suspect`, or else on whatever is selected. */
export function causeCommand(attempt: Diagnosing, suspect?: Selection): Command {
  const { view } = attempt;
  const label = suspect ? 'The cause is here…' : 'Name the cause…';
  return {
    id: `drill.${label}`,
    group: 'Drill',
    label,
    icon: Crosshair,
    disabled: attempt.finished || !attempt.briefing.asksCause,
    run: () => (view.form = causeForm(attempt, suspect ?? view.selection)),
  };
}
