import type { Command } from 'commander';
import { routerNamed } from '../../../analysis/inspect/addressee.ts';
import type { SourceAccount } from '../../../analysis/inspect/why-sources.ts';
import { whyThisWay, type Why } from '../../../analysis/inspect/why.ts';
import { Network } from '../../../graph/network.ts';
import { placed } from '../../../model/errors.ts';
import { formatClock, formatPercent } from '../../../model/units.ts';
import type { PolicyLine } from '../../../router/labelled.ts';
import {
  CANDIDATE_VERDICTS,
  describeRanking,
  describeResolution,
  PREFIX_VERDICTS,
  SOURCE_VERDICTS,
} from '../../../wording/describe-why.ts';
import { printResult, printWarning } from '../output.ts';
import { simulateToMoment, withMomentOptions, type MomentOptions } from '../routing-moment.ts';
import { readScenario, scenarioCommand } from '../scenario-argument.ts';

type WhyOptions = MomentOptions & { router: string; to: string };

export function whyCommand(): Command {
  return withMomentOptions(scenarioCommand('why'))
    .description('explain why a router sends the traffic for an address where it does')
    .requiredOption('--router <name>', 'the router to ask')
    .requiredOption('--to <address>', 'an address, a prefix or a router')
    .action((file: string, options: WhyOptions) => {
      const { to } = options;
      const scenario = readScenario(file, options);
      const network = new Network(scenario);
      const router = placed('--router', () => routerNamed(network, options.router));
      const { simulation, settled } = simulateToMoment(scenario, options);
      const why = placed('--to', () => whyThisWay(simulation, { router, to }));
      if (!settled) printWarning(`routing had not settled by ${formatClock(simulation.now)}.`);
      printResult(options, why, () => describe(network, why));
    });
}

const indented = (lines: (string | undefined)[]): string[] =>
  lines.flatMap((line) => (line ? `  ${line}` : []));

const policyLines = (policy: readonly PolicyLine[] = []): string[] =>
  policy.map(({ line, effect }) => `${line}: ${effect}`);

function sourceLines(source: SourceAccount): string[] {
  const ranking = describeRanking(source);
  const candidates = source.candidates.flatMap(({ title, verdict, reason, facts, policy }) => [
    `${CANDIDATE_VERDICTS[verdict]}: ${title}`,
    ...indented([
      reason,
      facts.map(({ label, value }) => `${label}: ${value}`).join('; '),
      ...policyLines(policy),
    ]),
  ]);
  return [
    `${source.name}${ranking && ` (${ranking})`}: ${SOURCE_VERDICTS[source.verdict].toLowerCase()}`,
    ...indented([source.decision, ...candidates]),
  ];
}

function describe(network: Network, { summary, prefixes, resolution, nextHops }: Why): string {
  const nameOf = (id: string): string => network.nodeName(network.node(id));
  const blocks = prefixes.map(({ prefix, verdict, decision, sources, withheld }) => [
    `${prefix}: ${PREFIX_VERDICTS[verdict].toLowerCase()}`,
    ...indented([
      decision,
      ...sources.flatMap(sourceLines),
      ...withheld.flatMap(({ router, reason, policy }) => [
        `${nameOf(router)} has a route, and does not advertise it to this router.`,
        ...indented([reason, ...policyLines(policy)]),
      ]),
    ]),
  ]);
  const onward = [
    ...resolution.map((step) => describeResolution(step, step.router && nameOf(step.router))),
    ...nextHops.map(
      (hop) =>
        `${formatPercent(hop.share)} to ${nameOf(hop.router)}, ${hop.address} on ${hop.interface}${hop.dead ? ', which is down' : ''}`,
    ),
  ];
  if (onward.length > 0) blocks.push(['Next hops', ...indented(onward)]);
  return [[summary], ...blocks].map((lines) => lines.join('\n')).join('\n\n');
}
