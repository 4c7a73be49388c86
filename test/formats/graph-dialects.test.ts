// The same few links, as different tools write a graph.
import { describe, expect, test } from 'vitest';
import { linkRows, read } from './support/read.ts';
import { graphml } from './support/samples.ts';

type Edge = [source: string, target: string, attributes?: Record<string, string | number>];

const NODES = ['a', 'b', 'c'];
const fields = ([, , attributes = {}]: Edge) => Object.entries(attributes);

const WRITERS = Object.entries({
  GraphML: (edges: Edge[], about: Edge[2] = {}) => {
    const data = (entries: [string, unknown][]) =>
      entries.map(([key, value]) => `<data key="${key}">${value}</data>`).join('');
    const lines = edges.map(
      (edge) => `<edge source="${edge[0]}" target="${edge[1]}">${data(fields(edge))}</edge>`,
    );
    return graphml(
      '',
      [data(Object.entries(about)), ...NODES.map((id) => `<node id="${id}"/>`), ...lines].join(
        '\n',
      ),
    );
  },
  GML: (edges: Edge[], about: Edge[2] = {}) => {
    const data = (entries: [string, unknown][]) =>
      entries.map(([key, value]) => `${key} ${JSON.stringify(value)}`).join(' ');
    const lines = edges.map(
      (edge) => `edge [ source "${edge[0]}" target "${edge[1]}" ${data(fields(edge))} ]`,
    );
    return `graph [ ${data(Object.entries(about))} ${NODES.map((id) => `node [ id "${id}" ]`).join(' ')} ${lines.join('\n')} ]`;
  },
  'node-link': (edges: Edge[], about: Edge[2] = {}) =>
    JSON.stringify({
      directed: false,
      graph: about,
      nodes: NODES.map((id) => ({ id })),
      links: edges.map(([source, target, attributes]) => ({ source, target, ...attributes })),
    }),
});

describe.each(WRITERS)('undirected %s', (_, write) => {
  const count = (...edges: Edge[]) => read(write(edges)).links.length;
  const [G1, G10] = [{ capacity: '1G' }, { capacity: '10G' }];

  test('that lists every link from both ends has each once', () => {
    expect(count(['a', 'b', G1], ['b', 'a', G1], ['b', 'c', G10], ['c', 'b', G10])).toBe(2);
  });

  test('keeps parallel links that point either way', () => {
    expect(count(['a', 'b', G1], ['b', 'a', G1], ['b', 'c', G10])).toBe(3);
    expect(count(['a', 'b', G1], ['b', 'a', G10], ['b', 'c', G10], ['c', 'b', G1])).toBe(4);
  });

  test('tells the two apart by their ports', () => {
    const ports = (source_port: string, target_port: string) => ({ source_port, target_port });
    expect(
      count(
        ['a', 'b', ports('e1', 'e2')],
        ['b', 'a', ports('e2', 'e1')],
        ['b', 'a', ports('e3', 'e3')],
      ),
    ).toBe(2);
  });

  test('takes a unit from an edge or from the graph, and leaves out what is planned', () => {
    const edges: Edge[] = [
      ['a', 'b', { bandwidth: 3 }],
      ['b', 'c', { bandwidth: 300, bandwidth_unit: 'Mbps' }],
      ['c', 'a', { bandwidth: 7, status: 'planned' }],
    ];
    expect(
      read(write(edges, { bandwidth_unit: 'Gbps' })).links.map((link) => link.capacity),
    ).toEqual([3e9, 3e8]);
  });
});

test("the Topology Zoo's planned links stay, unless their status is mapped", () => {
  const text =
    'graph [ node [ id 0 Internal 1 ] node [ id 1 ] edge [ source 0 target 1 ] edge [ source 0 target 1 LinkStatus "Planned" ] ]';
  expect(read(text).links).toHaveLength(2);
  expect(read(text).said).toContain('Kept 1 planned link');
  const tables = [{ columns: [{ header: 'LinkStatus', field: 'status' }] }];
  expect(read(text, { tables }).links).toHaveLength(1);
});

test.each(
  Object.entries({
    'vis.js': {
      nodes: [
        { id: 1, label: 'a' },
        { id: 2, label: 'b' },
      ],
      edges: [{ from: 1, to: 2, label: '40G, cost 5' }],
    },
    graphology: {
      nodes: [{ key: 'a' }, { key: 'b' }],
      edges: [{ source: 'a', target: 'b', attributes: { speed: '40G', weight: 5 } }],
    },
    'JSON Graph Format': {
      graph: {
        directed: false,
        nodes: { x: { label: 'a' }, y: { label: 'b' } },
        edges: [{ source: 'x', target: 'y', metadata: { capacity: 40e9, metric: 5 } }],
      },
    },
    'D3 after a layout': {
      nodes: [{ id: 'a' }, { id: 'b' }],
      links: [
        { source: { id: 'a', x: 1 }, target: { id: 'b', x: 2 }, bw: '40G', ospf: { cost: 5 } },
      ],
    },
    NetJSON: {
      type: 'NetworkGraph',
      version: null,
      nodes: [{ id: 'a' }, { id: 'b' }],
      links: [
        ['a', 'b'],
        ['b', 'a'],
      ].map(([source, target]) => ({
        source,
        target,
        cost: 5,
        properties: { bandwidth: { value: 40, unit: 'Gbps' } },
      })),
    },
    'plain names': {
      nodes: ['a', 'b'],
      links: [{ src: 'a', dst: 'b', capacity: '40G', metric: 5 }],
    },
    'a keyed multigraph': {
      directed: false,
      multigraph: true,
      nodes: [{ id: 'a' }, { id: 'b' }],
      links: [
        ['a', 'b'],
        ['b', 'a'],
      ].map(([source, target]) => ({ source, target, key: 0, capacity: 40e9, metric: 5 })),
    },
  }),
)('JSON from %s is read', (_, data) => {
  expect(linkRows(read(JSON.stringify(data)))).toEqual([['a', 'b', 40e9, 0.001, 5]]);
});

test.each([
  ['targetArrow "standard"', 1],
  ['sourceArrow "standard" targetArrow "standard"', 2],
  ['arrow "none"', 2],
  ['arrow "last"', 1],
])('two opposing GML edges drawn with %s are %d links', (arrows, links) => {
  const edge = (ends: string) =>
    `edge [ ${ends} graphics [ ${arrows} ] LabelGraphics [ text "E1/1" ] LabelGraphics [ text "40G" ] ]`;
  const text = `Creator "yFiles" graph [ directed 1 node [ id 0 ] node [ id 1 ] ${edge('source 0 target 1')} ${edge('source 1 target 0')} ]`;
  expect(read(text).links.map((link) => link.capacity)).toEqual(Array(links).fill(40e9));
});

test.each([
  '{endpoints: ["a:e1", "b:e1"], vars: {bandwidth_mbps: [300, 50], ospf: {cost: [5, 9]}}}',
  '{endpoints: ["a:e1", "b:e1"], labels: {speed: [300M, 50M], isis-metric: ["5", "9"]}}',
  '{type: veth, vars: {speed: 300M, cost: 5}, endpoints: [{node: a}, {node: b, vars: {speed: 50M, cost: 9}}]}',
])('the containerlab link %s has values for each end', (link) => {
  expect(read(`topology:\n  nodes: {a: {}, b: {}}\n  links:\n    - ${link}`).links).toMatchObject([
    { capacity: 300e6, metric: 5, reverse: { capacity: 50e6, metric: 9 } },
  ]);
});

test.each([
  'NODES (\n a ( 1 2 ) () ()\n b ( 3 4 ) () ()\n)\nLINKS (\n l ( a b ) 0 0 0 0 ( 622 1 ) ()\n)\nDEMANDS (\n d ( a b ) 155 3.00 UNLIMITED\n)',
  '<network><networkStructure><nodes><node id="a"/><node id="b"/></nodes><links><link><source>a</source><target>b</target><preInstalledModule><capacity>622</capacity></preInstalledModule></link></links></networkStructure>' +
    '<demands><demand><source>a</source><target>b</target><routingUnit>155</routingUnit><demandValue>3</demandValue></demand></demands></network>',
])('an SNDlib demand counts routing units (%#)', (text) => {
  expect(read(text)).toMatchObject({ links: [{ capacity: 622e6 }], demands: [{ rate: 465e6 }] });
});
