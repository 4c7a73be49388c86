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

interface WorkbookParts {
  /** The number format of each style, built in or spelt out. */
  formats?: (number | string)[];
  /** Goes at the end of workbook.xml. */
  settings?: string;
  sharedStrings?: string;
}

/** A workbook from the XML inside each `worksheet`. Style 1 is a date, 2 Mb/s and 3 struck through. */
export function workbook(given: string | Record<string, string>, more: WorkbookParts = {}) {
  const { formats = [0, 16, '0.0 &quot;Mb/s&quot;'], settings = '', sharedStrings = '' } = more;
  const sheets = Object.entries(typeof given === 'string' ? { Links: given } : given);
  const each = <T>(items: T[], xml: (item: T, at: number) => string) => items.map(xml).join('');
  const idOf = (format: number | string, at: number) =>
    typeof format === 'string' ? 164 + at : format;
  const codes = each(formats, (format, at) =>
    typeof format === 'string'
      ? `<numFmt numFmtId="${idOf(format, at)}" formatCode="${format}"/>`
      : '',
  );
  const styles = each(formats, (format, at) => `<xf numFmtId="${idOf(format, at)}"/>`);
  const parts = {
    'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${each(sheets, ([name], at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets>${settings}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(sheets, (_, at) => `<Relationship Id="r${at}" Target="/xl/worksheets/${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes}</numFmts><fonts><font/><font><strike/></font></fonts><cellXfs>${styles}<xf fontId="1"/></cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${sharedStrings}</sst>`,
    ...Object.fromEntries(
      sheets.map(([, xml], at) => [`xl/worksheets/${at}.xml`, `<worksheet>${xml}</worksheet>`]),
    ),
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
