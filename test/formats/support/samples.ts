// Small files in the formats for which fixtures/ has none, laid out as their own tools do.
import { strToU8, zipSync } from 'fflate';

export const REPETITA_GRAPH = `NODES 3
label x y
Oslo 10.75 59.91
Bergen 5.32 60.39
Bergen 0 0

EDGES 4
label src dest weight bw delay
edge_0 0 1 10 1000000 1500
edge_1 1 0 10 1000000 1500
edge_2 1 2 10 2500000 500
edge_3 2 1 20 2000000 500
`;

export const REPETITA_DEMANDS = `DEMANDS 3
label src dest bw
demand_0 0 2 1500
demand_1 1 1 70
demand_2 2 0 25
`;

export const CONTAINERLAB = `name: clos
mgmt:
  network: lab
topology:
  kinds:
    linux: &plain
      image: alpine
  nodes:
    spine:
      kind: nokia_srlinux
      labels: { graph-posX: "100", graph-posY: "0" }
    leaf:
      <<: *plain
      labels: { graph-posX: "0", graph-posY: "80" }
    NO:
  links:
    - endpoints: ["spine:e1-1", "leaf:eth1"]
    - endpoints: [leaf:eth2, spine:e1-2]
      labels: { speed: 100G }
    - type: veth
      endpoints:
        - { node: spine, interface: e1-3 }
        - { node: NO, interface: eth1 }
    - endpoints: ["leaf:eth9", "host:leaf-eth9"]
    - type: macvlan
      endpoint: { node: leaf, interface: eth8 }
      host-interface: eno1
      netem: { loss: 1 }
`;

export const graphml = (keys: string, body: string, direction = 'undirected') =>
  `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
${keys}
<graph edgedefault="${direction}">
${body}
</graph>
</graphml>
`;

/** A workbook of one sheet, from the XML inside its `worksheet`. Style 1 is a date, and 2 Mb/s. */
export function workbook(sheet: string) {
  const parts = {
    'xl/workbook.xml':
      '<workbook xmlns:r="r"><sheets><sheet name="Links" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="a" Target="/xl/worksheets/one.xml"/></Relationships>',
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;Mb/s&quot;"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/worksheets/one.xml': `<worksheet>${sheet}</worksheet>`,
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
    { level: 1 },
  );
}

/** Rows for `workbook`. A cell that begins with "<" is taken as its XML. */
export function sheetData(rows: (string | number)[][]) {
  const cell = (value: string | number) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value[0] === '<' ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  return `<sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData>`;
}
