import type { Fact, MessageView } from '../../router/labelled.ts';
import { formatRate } from '../../model/units.ts';
import { BLOCKED_HINT, MARGINAL_HINT } from './inspect.ts';
import type { MethodMessage, Message, RoundRequest, Report, SweepMessage } from './messages.ts';
import type { Wording } from './wording.ts';

const VERDICTS = ['Holds', 'Does not hold', 'Traffic must leave a drain'];

export function describeMessage(message: Message, wording: Wording): MessageView {
  if (message.kind === 'conclusion') {
    const view = describeMessage(message.report, wording);
    view.facts.push({
      label: 'Delay constraint',
      value: VERDICTS[message.verdict],
      hint: 'At the sender and at every router upstream of it.',
    });
    return view;
  }
  if (message.kind === 'summary') {
    const routes = message.entries.filter((entry) => entry.kind === 'report').length;
    return {
      kind: 'Route summary',
      summary: `This link is up. I have ${routes === 1 ? '1 route' : `${routes} routes`} to offer.`,
      facts: message.entries.map((entry) => ({
        label: wording.name(entry.destination),
        value: entry.kind === 'report' ? wording.delay(entry.marginal) : 'No route',
      })),
    };
  }
  if ('sweep' in message) {
    const { number, root } = message.sweep;
    return {
      kind: 'Sweep',
      summary: sweepSummary(message, wording),
      facts: [
        { label: 'Sweep', value: String(number) },
        { label: 'Called by', value: wording.name(root) },
      ],
    };
  }
  const { destination } = message;
  const facts: Fact[] = [{ label: 'Destination', value: wording.name(destination) }];
  if ('above' in message) return { ...describeRequest(message, wording), destination, facts };
  facts.push({ label: wording.Round, value: String(message.round) });
  const view =
    message.kind === 'report'
      ? describeReport(message, wording)
      : describeMethodMessage(message, wording);
  return { ...view, destination, facts: [...facts, ...view.facts] };
}

function describeReport(report: Report, wording: Wording): MessageView {
  const { marginal, blocked, drains, upperCurvature, purpose } = report;
  const to = wording.name(report.destination);
  const facts: Fact[] = [
    { label: 'Marginal delay', value: wording.delay(marginal), hint: MARGINAL_HINT },
    { label: 'Blocked', value: blocked ? 'Yes' : 'No', hint: BLOCKED_HINT },
  ];
  if (upperCurvature > 0) {
    facts.push({
      label: 'Headroom',
      value: formatRate(marginal / upperCurvature),
      hint: 'The extra traffic that would double the marginal delay, by the bound on the second derivative.',
    });
  }
  if (drains > 0) facts.push({ label: 'Drained links and routers on the way', value: `${drains}` });
  const news = `My marginal delay to ${to} is ${wording.delay(marginal)}${blocked ? ', and I am blocked' : ''}.`;
  return {
    kind: purpose === 'repair' ? 'Repair' : 'Marginal delay',
    summary: marginal === 0 ? `${to} opens ${purpose} ${wording.round} ${report.round}.` : news,
    facts,
  };
}

function describeRequest(
  request: RoundRequest,
  wording: Wording,
): Pick<MessageView, 'kind' | 'summary'> {
  const to = wording.name(request.destination);
  const wanted = `a ${wording.round} above ${request.above}`;
  return request.kind === 'detached'
    ? { kind: 'Detached', summary: `I have no route to ${to}, and need ${wanted}.` }
    : { kind: 'Request', summary: `The network has changed. ${to}, please open ${wanted}.` };
}

function describeMethodMessage(message: MethodMessage, wording: Wording): MessageView {
  const to = wording.name(message.destination);
  switch (message.kind) {
    case 'trial':
      return {
        kind: 'Trial',
        summary: message.used
          ? `The trial step would add up to ${formatRate(message.moreBps)} for ${to} here, and remove up to ${formatRate(message.lessBps)}.`
          : `The trial step sends you nothing for ${to}.`,
        facts: [
          { label: 'Greatest increase', value: formatRate(message.moreBps) },
          { label: 'Greatest decrease', value: formatRate(message.lessBps) },
        ],
      };
    case 'bound':
      return {
        kind: 'Bound',
        summary: `After my move, my marginal delay to ${to} is ${wording.delay(message.marginal)}.`,
        facts: [
          { label: 'Marginal delay', value: wording.delay(message.marginal), hint: MARGINAL_HINT },
          { label: 'Rise if all trial increases are made', value: wording.delay(message.rising) },
          { label: 'Fall if all trial decreases are made', value: wording.delay(message.falling) },
        ],
      };
    case 'moved':
      return {
        kind: 'Moved',
        summary: `All upstream of here have moved their traffic for ${to}.`,
        facts: [],
      };
    default: {
      const verb = message.kind === 'cancel' ? 'Cancel' : 'Extend';
      return {
        kind: verb,
        summary: `${verb} lines of ${formatRate(message.bps)} as far as ${to}.`,
        facts: [{ label: 'Flow', value: formatRate(message.bps) }],
      };
    }
  }
}

function sweepSummary(message: SweepMessage, { round }: Wording): string {
  switch (message.kind) {
    case 'call':
      return `Join a sweep: one ${round} for each ${message.scope === 'unsettled' ? 'unsettled ' : ''}destination, ${message.allAtOnce ? 'all at once' : 'one at a time'}.`;
    case 'answer':
      return `Joined. ${message.busy ? 'A' : 'No'} destination on my side needs a turn.`;
    case 'turn':
      return 'It is the turn of the destinations on your side.';
    case 'done':
      return `My side has had its turn. The delay constraint ${message.settled ? 'holds' : 'does not hold yet'}.`;
    case 'rest':
      return 'The delay constraint holds everywhere. Rest until something changes.';
  }
}
