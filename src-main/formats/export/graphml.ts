// A scenario as GraphML. Other tools see an undirected graph with attributes; the traffic, events,
// settings and configurations travel as one attribute of the graph, so that importing loses nothing.
import type { Scenario } from '../../model/scenario.ts';
import { REST_ATTRIBUTE } from '../graphs/graphml.ts';
import {
  furtherFields,
  inUse,
  LINK_ATTRIBUTES,
  NODE_ATTRIBUTES,
  type Attribute,
} from './columns.ts';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** XML cannot hold control characters, even escaped. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

function escapeText(text: string): string {
  return text.replace(/[&<>]/g, (letter) => ESCAPES[letter]).replace(FORBIDDEN, ' ');
}

function attribute(name: string, value: string): string {
  return `${name}="${escapeText(value).replaceAll('"', ESCAPES['"'])}"`;
}

function keys<T>(
  domain: string,
  attributes: readonly Attribute<T>[],
  elements: readonly T[],
): string[] {
  return attributes.map(({ name, unit, of }) => {
    const kind = typeof elements.map(of).find((value) => value !== undefined);
    const start = `  <key id="${name}" for="${domain}" attr.name="${name}" attr.type="${kind === 'number' ? 'double' : kind}"`;
    return unit ? `${start}><desc>${unit}</desc></key>` : `${start}/>`;
  });
}

function data<T>(attributes: readonly Attribute<T>[], element: T, indent = '      '): string[] {
  return attributes.flatMap(({ name, of }) =>
    of(element) === undefined
      ? []
      : `${indent}<data key="${name}">${escapeText(`${of(element)}`)}</data>`,
  );
}

export function writeGraphml(scenario: Scenario): string {
  const { nodes, links, ...rest } = scenario;
  const nodeFields = furtherFields(nodes, NODE_ATTRIBUTES);
  const linkFields = furtherFields(links, LINK_ATTRIBUTES);
  const json = JSON.stringify(
    scenario.version > 1 ? { ...rest, nodeFields, linkFields } : rest,
  ).replace(FORBIDDEN, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);
  const ofGraph: Attribute<Scenario>[] = [
    { name: 'name', of: () => scenario.name },
    { name: REST_ATTRIBUTE, of: () => json },
  ];
  const [ofNode, ofLink] = [inUse(NODE_ATTRIBUTES, nodes), inUse(LINK_ATTRIBUTES, links)];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    ...keys('graph', ofGraph, [scenario]),
    ...keys('node', ofNode, nodes),
    ...keys('edge', ofLink, links),
    '  <graph edgedefault="undirected">',
    ...nodes.flatMap((node) => [
      `    <node ${attribute('id', node.id)}>`,
      ...data(ofNode, node),
      '    </node>',
    ]),
    ...links.flatMap((link) => [
      `    <edge ${attribute('id', link.id)} ${attribute('source', link.from)} ${attribute('target', link.to)}>`,
      ...data(ofLink, link),
      '    </edge>',
    ]),
    ...data(ofGraph, scenario, '    '),
    '  </graph>',
    '</graphml>',
    '',
  ].join('\n');
}
