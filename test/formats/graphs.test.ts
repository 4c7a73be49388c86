import { describe, expect, test } from 'vitest';
import { nodeName } from '../../src-main/model/scenario.ts';
import { demandRows, file, fixture, linkRows, read, refusal } from './support/read.ts';
import { CONTAINERLAB, graphml, REPETITA_DEMANDS, REPETITA_GRAPH } from './support/samples.ts';

const key = (id: string, domain: string, name: string, type = 'double') =>
  `<key id="${id}" for="${domain}" attr.name="${name}" attr.type="${type}"/>`;
const data = (values: object) =>
  Object.entries(values)
    .map(([id, value]) => `<data key="${id}">${value}</data>`)
    .join('');
const gml = (body: string) => `graph [\n${body}\n]\n`;

describe('GraphML', () => {
  test("the Topology Zoo's speeds come from the raw figure, the units or the label", () => {
    const keys = ['LinkSpeedRaw', 'LinkSpeed', 'LinkSpeedUnits', 'LinkLabel'].map((name) =>
      key(name, 'edge', name, 'string'),
    );
    const edges = [
      { LinkSpeedRaw: '155000000.0', LinkLabel: '10G' },
      { LinkSpeed: '1-2.5', LinkSpeedUnits: 'G' },
      { LinkLabel: 'OC-12c' },
      { LinkLabel: 'Dark fibre' },
    ].map((values) => `<edge source="0" target="1">${data(values)}</edge>`);
    const { links, said } = read(
      graphml(keys.join(''), `<node id="0"/><node id="1"/>${edges.join('')}`),
      { defaultCapacityBps: 4e9 },
    );
    expect(links.map((link) => link.capacity)).toEqual([155e6, 2.5e9, 622.08e6, 4e9]);
    expect(said).toContain('No capacity is given for 1 link (0-1): used the default of 4 Gb/s');
  });

  test("Gephi's labels, weights, positions and edge ids are read, and its colours reported", () => {
    const keys =
      key('label', 'node', 'label', 'string') +
      key('edgelabel', 'edge', 'Edge Label', 'string') +
      key('edgeid', 'edge', 'Edge Id', 'string') +
      key('weight', 'edge', 'weight') +
      ['x', 'y', 'r'].map((name) => key(name, 'node', name, 'float')).join('');
    const { nodes, links, said } = read(
      graphml(
        keys,
        `<node id="1">${data({ label: 'Hub', x: -4.5, y: 2, r: 153 })}</node><node id="2">${data({ x: 90, y: 1 })}</node>` +
          `<edge source="1" target="2">${data({ edgelabel: '40G', edgeid: 'uplink', weight: '5.0' })}</edge>`,
      ),
    );
    expect(nodes).toEqual([
      { id: '1', label: 'Hub', x: -4.5, y: 2 },
      { id: '2', x: 90, y: 1 },
    ]);
    expect(links).toMatchObject([{ id: 'uplink', capacity: 40e9, metric: 5 }]);
    expect(said).toContain('Attributes of the routers not used: "r"');
  });

  test("yEd's groups are opened, and its edges without arrows are whole links", () => {
    const node = (id: string, x: number) =>
      `<node id="${id}"><data key="g"><y:ShapeNode><y:Geometry x="${x}" y="0" width="30" height="30"/><y:NodeLabel>R${x}<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`;
    const edge = (ends: string, label: string) =>
      `<edge ${ends}><data key="e"><y:PolyLineEdge><y:Arrows source="none" target="none"/><y:EdgeLabel>${label}</y:EdgeLabel></y:PolyLineEdge></data></edge>`;
    const result = read(
      graphml(
        '',
        `<node id="n0"><graph edgedefault="directed">${node('n0::n0', 0)}</graph></node>${node('n1', 100)}` +
          edge('source="n0::n0" target="n1"', '10G, 3 ms, cost 20') +
          edge('source="n1" target="n0::n0"', '1 Gbps'),
        'directed',
      ),
    );
    expect(linkRows(result)).toEqual([
      ['R0', 'R100', 10e9, 0.003, 20],
      ['R100', 'R0', 1e9, 0.001, 1],
    ]);
    expect(result.nodes[1]).toMatchObject({ x: 115, y: 15 });
    expect(result.said).toContain('Left out the frames of 1 group');
  });

  test('parallel arcs pair up by their capacity, and a lone one becomes full duplex', () => {
    const arcs = [
      ['A', 'B', 1e9, 1],
      ['A', 'B', 10e9, 2],
      ['B', 'A', 10e9, 3],
      ['B', 'A', 1e9, 1],
      ['B', 'C', 1e9, 4],
    ].map(
      ([from, to, capacity, metric]) =>
        `<edge source="${from}" target="${to}">${data({ capacity, metric })}</edge>`,
    );
    const { links, said } = read(
      graphml('', `<node id="A"/><node id="B"/><node id="C"/>${arcs.join('')}`, 'directed'),
    );
    expect(links.map(({ capacity, metric, reverse }) => [capacity, metric, reverse])).toEqual([
      [1e9, 1, undefined],
      [10e9, 2, { metric: 3 }],
      [1e9, 4, undefined],
    ]);
    expect(said).toContain('Made 1 directed edge with no opposing one full duplex');
  });

  test.each([
    ['<node id="A"/>\n<edge source="A" target="B"/>', 'line 6: unknown router "B"'],
    ['<node id="A"/>\n<node id="A"/>', 'line 6: the router id "A" is already used (line 5)'],
    ['<node id="A"/>\n<edge source="A"/>', 'line 6: the edge has no target'],
    ['<node id="R&D"/>', 'line 5: in XML, "&" must be written "&amp;"'],
  ])('%j is refused', (body, message) => expect(refusal(graphml('', body))).toContain(message));
});

describe('GML', () => {
  test('twins stay apart, parallel links stay, and a self-loop is dropped aloud', () => {
    const { links, said } = read(fixture('inputs/twins.gml'));
    expect(links.map(({ from, to }) => from + to)).toEqual(['02', '02', '12']);
    expect(said).toContain('Dropped 1 self-loop (a link from a router to itself): line 9');
    expect(said).toContain('Routers that share a name were kept apart: "Cork"');
  });

  test('a creator, comments, entities, graphics and direction are understood', () => {
    const { nodes, links } = read(`# drawn\nCreator "yFiles"\nVersion 2.2\ngraph\n[ directed 1
      node [ id 0 label "M&uuml;nchen #1" graphics [ x 1.5 y 2 ] LabelGraphics [ text "x" ] ]
      node [ id 1 label "K&#248;ge &amp; co" graphics [ x 100 y 2 ] ]
      edge [ source 0 target 1 cost 3 ] edge [ source 1 target 0 cost 4 ] ]`);
    expect(nodes).toEqual([
      { id: '0', label: 'München #1', x: 1.5, y: 2 },
      { id: '1', label: 'Køge & co', x: 100, y: 2 },
    ]);
    expect(links).toMatchObject([{ metric: 3, reverse: { metric: 4 } }]);
  });

  test('delay follows distance, and a router with no position goes near its neighbour', () => {
    const { nodes, links, said } = read(
      gml(`node [ id 0 Latitude 0 Longitude 0 ] node [ id 1 Latitude 0 Longitude 9 ] node [ id 2 ] node [ id 3 ]
      edge [ source 0 target 1 ] edge [ source 1 target 2 ]`),
    );
    // Nine degrees of the equator are 1,000.8 km.
    expect(links.map((link) => link.delay)).toEqual([0.005004, 0.001]);
    expect(Math.hypot(nodes[2].lon! - 9, nodes[2].lat!)).toBeCloseTo(0.6, 3);
    expect(said).toContain('used the distance');
    expect(said).toContain('2 routers with no position');
    expect(said).toContain('The network is in 2 parts');
  });

  test('a ring without positions is laid out as a ring', () => {
    const ring = Array.from(
      { length: 12 },
      (_, at) => `node [ id ${at} ] edge [ source ${at} target ${(at + 1) % 12} ]`,
    );
    const { nodes } = read(gml(ring.join('\n')));
    const apart = (a: number, b: number) =>
      Math.hypot(nodes[a].x! - nodes[b % 12].x!, nodes[a].y! - nodes[b % 12].y!);
    for (const at of nodes.keys()) expect(apart(at, at + 6)).toBeGreaterThan(3 * apart(at, at + 1));
  });
});

describe('node-link JSON', () => {
  test.each([
    [
      '"edges"',
      { directed: false, nodes: [{ id: 'A' }, { id: 'B' }], edges: [{ source: 'A', target: 'B' }] },
      'A,B',
    ],
    ['"links"', { nodes: [{ id: 7 }, { id: 9 }], links: [{ source: 9, target: 7 }] }, '9,7'],
    [
      'positions for ends',
      { nodes: [{ name: 'A' }, { name: 'B' }], links: [{ source: 1, target: 0 }] },
      'B,A',
    ],
    ['twins', { nodes: [{ name: 'A' }, { name: 'A' }], links: [{ source: 1, target: 0 }] }, 'A,A'],
    [
      'tuples for ids',
      {
        multigraph: true,
        nodes: [{ id: [0, 0] }, { id: [0, 1] }],
        links: [{ source: [0, 0], target: [0, 1], key: 0 }],
      },
      '0,0,0,1',
    ],
  ])('with %s', (_, graph, ends) => {
    expect(linkRows(read(JSON.stringify(graph))).map((row) => row.slice(0, 2).join())).toEqual([
      ends,
    ]);
  });

  test("TopoHub's positions, lengths and demands, and Python's NaN", () => {
    const result =
      read(`{"directed": false, "graph": {"name": "pair", "demands": {"0": {"1": 2.5}}},
      "nodes": [{"id": 0, "name": "A", "pos": [0, 0]}, {"id": 1, "name": "NaN", "pos": [9, 0]}],
      "edges": [{"source": 0, "target": 1, "dist": 1200, "capacity": NaN}]}`);
    expect(result.nodes[1]).toEqual({ id: '1', label: 'NaN', lon: 9, lat: 0 });
    expect(linkRows(result)).toEqual([['A', 'NaN', 10e9, 0.006, 1]]);
    expect(demandRows(result)).toEqual([['A', 'NaN', 2.5e6]]);
  });
});

describe('SNDlib', () => {
  const network = fixture('inputs/modules-only.sndlib.txt');

  test.each([
    `?SNDlib native format; type: network; version: 1.0
META (\n granularity = 5min\n unit = GBITPERSEC\n origin = measured (by SNMP\n)
NODES (\n West ( 1 2 )\n North ( 3 4 )\n)\nLINKS (\n)
DEMANDS (\n W_N ( West North ) 1 0.25 UNLIMITED\n)
ADMISSIBLE_PATHS (\n W_N (\n  P_0 ( L3 )\n )\n)`,
    `<network xmlns="http://sndlib.zib.de/network"><meta><unit>MBITPERSEC</unit></meta>
<networkStructure><nodes><node id="West"/><node id="North"/></nodes><links/></networkStructure>
<demands><demand id="W_N"><source>West</source><target>North</target><demandValue> 250.0 </demandValue></demand></demands></network>`,
  ])('a separate demand matrix replaces the demands (%#)', (matrix) => {
    const result = read(network, { demands: file(matrix, 'matrix') });
    expect(demandRows(result)).toEqual([['West', 'North', 250e6]]);
    expect(result.nodes).toHaveLength(3);
    expect(refusal(matrix)).toContain('holds traffic and no links');
  });

  test('the choice of a module is said, and faults have their line', () => {
    expect(read(network).said).toContain('Nothing is installed on 2 links');
    expect(refusal(`${network}`.replace('622.00', 'much'))).toContain(
      'line 15: the capacity must be a number',
    );
    expect(refusal(`${network}`.replace('type: network', 'type: solution'))).toContain(
      'an SNDlib solution',
    );
  });
});

describe('REPETITA', () => {
  test('rates are kbit/s, delays microseconds, and routers are numbered', () => {
    const result = read(REPETITA_GRAPH, { demands: file(REPETITA_DEMANDS, 'demands') });
    expect(linkRows(result)).toEqual([
      ['Oslo', 'Bergen', 1e9, 0.0015, 10],
      ['Bergen', 'Bergen', 2.5e9, 0.0005, 10],
    ]);
    expect(result.links[1].reverse).toEqual({ capacity: 2e9, metric: 20 });
    expect(result.demands).toEqual([
      { from: 'Oslo', to: 'Bergen#2', rate: 1.5e6 },
      { from: 'Bergen#2', to: 'Oslo', rate: 25e3 },
    ]);
  });

  test('a fault in a file with tabs does not make it a table', () => {
    expect(refusal(REPETITA_GRAPH.replaceAll(' ', '\t').replace('EDGES\t4', 'EDGES\t5'))).toContain(
      'EDGES announces 5 lines',
    );
  });

  test('a router number out of range is refused', () => {
    expect(refusal(REPETITA_GRAPH.replace('edge_3 2', 'edge_3 3'))).toContain(
      'line 12: there is no router 3',
    );
  });
});

describe('containerlab', () => {
  test('brief and extended links are read, and those out of the lab reported', () => {
    const result = read(CONTAINERLAB);
    expect(result.name).toBe('clos');
    expect(result.said).toContain('netem');
    expect(result.nodes.map(nodeName)).toEqual(['spine', 'leaf', 'NO']);
    expect(result.nodes[1]).toMatchObject({ x: 0, y: 80 });
    expect(linkRows(result).map((row) => row.slice(0, 3))).toEqual([
      ['spine', 'leaf', 10e9],
      ['leaf', 'spine', 100e9],
      ['spine', 'NO', 10e9],
    ]);
    expect(result.said).toContain(
      'Left out 2 links to the host or out of the lab: line 24 and line 25',
    );
  });

  test.each([
    ['"leaf:eth1"', '"lef:eth1"', 'line 17: unknown router "lef". Did you mean "leaf"?'],
    [', "leaf:eth1"', '', 'line 17: a link needs two endpoints'],
    ['    NO:', '{{- range $i := seq 1 3 }}', 'line 15: this is a template'],
    ['name: ', 'name:\u00a0', 'line 1: the YAML is malformed: a no-break space'],
  ])('%s as %s is refused', (right, wrong, message) => {
    expect(refusal(CONTAINERLAB.replace(right, wrong))).toContain(message);
  });
});
