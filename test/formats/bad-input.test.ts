import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../support/app.ts';
import { fuzz, SAMPLES } from './support/fuzz.ts';
import { OVERSIZED } from './support/oversized.ts';
import { read, refusal, type Content } from './support/read.ts';
import { graphml, workbook } from './support/samples.ts';

describe('a truncated file', () => {
  const closed = Object.keys(SAMPLES).filter((name) => /(graphml|gml|xml|json)$/.test(name));

  test.each(closed)('%s is refused with a line, wherever it stops', (name) => {
    const text = SAMPLES[name].toString().trimEnd();
    for (let length = 1; length < text.length; length += 11) {
      expect(refusal(text.slice(0, length)), `after ${length}`).toMatch(/^file: line \d+: /);
    }
  });

  test.each([
    ['twins.gml', 6, 'the "graph" that opens on line 1 is never closed'],
    ['opposing-arcs.graphml', 5, 'the XML ends early'],
    ['exported json', 7, 'the JSON ends early'],
    ['modules-only.sndlib.txt', 14, 'the section "LINKS" is never closed'],
    ['REPETITA_GRAPH', 10, 'EDGES announces 4 lines and has 2'],
  ])('%s, cut after line %d, says so', (name, lines, cause) => {
    const message = refusal(SAMPLES[name].toString().split('\n', lines).join('\n'));
    expect(message).toContain(`line ${lines}: ${cause}`);
    expect(message).toContain('cut short');
  });

  test('an archive is refused as damaged', () => {
    for (const bytes of [SAMPLES['libreoffice.xlsx'], gzipSync(SAMPLES['twins.gml'])]) {
      for (const share of [0.1, 0.5, 0.99]) {
        expect(refusal(bytes.subarray(0, share * bytes.length))).toContain(
          'damaged or has been cut short',
        );
      }
    }
  });
});

const bytes = (text: string) => Buffer.from(text, 'latin1');

test.each<[string, Content]>([
  ['the file is empty', ' \n'],
  ['this is a PDF document', '%PDF-1.7'],
  ['this is a picture', bytes('\x89PNG\r\n')],
  ['an old .xls workbook', bytes('\xd0\xcf\x11\xe0\xa1')],
  ['not an .xlsx workbook', zipSync({ 'content.xml': bytes('<a/>') })],
  ['this is not a text file', bytes('\x7fELF\x02\x01\x01\0\0\0\0\0')],
  ['line 1: this is a web page', '<!DOCTYPE html><html>Not found'],
  ['line 2: XML with the root "svg" is neither', '<?xml version="1.0"?>\n<svg/>'],
  ['line 1: this data is not a scenario or a network', '{"name": "x", "version": "1.0.0"}'],
  ['line 1: this data is not', '[\n["from","to","speed"],\n["A","B",1]\n]'],
  ["this is one router's configuration. Give the folder", '\nhostname r1\ninterface eth0\n'],
])('a foreign file gets "%s"', (message, content) => expect(refusal(content)).toContain(message));

describe('a scenario file', () => {
  const text =
    '{\n"version": 1, "name": "x",\n"nodes": [{"id": "A"}],\n"links": [\n{"id": "l", "from": "A",\n"to": "B", "capacity": 1}\n]\n}';

  test.each([
    ['', '', 'line 6: links[0].to (id "l"): unknown router "B"'],
    ['"capacity"', '"capcity"', 'line 6: links[0] (id "l"): unknown field "capcity"'],
    ['1}', '1},', 'line 6: the JSON is malformed: a comma follows the last item'],
    ['"x",', '"x"', 'line 3: the JSON is malformed: a comma is missing'],
    ['"x",', '"x", "name": "y",', 'line 2: the JSON is malformed: the field "name" is given twice'],
    ['"nodes"', '\u00a0"nodes"', 'line 3: the JSON is malformed: a no-break space'],
  ])('with %j as %j has its line', (right, wrong, message) => {
    expect(refusal(text.replace(right, wrong))).toContain(message);
  });

  test('in YAML has its line too', () => {
    const yaml =
      'version: 1\nname: x\nnodes: [{id: A}, {id: B}]\nlinks:\n  - id: l\n    from: A\n    to: B\n    capacity: 0\n';
    expect(refusal(yaml)).toContain(
      'line 8: links[0].capacity (id "l"): must be greater than zero',
    );
    expect(refusal(yaml.replace('    to', '\tto'))).toContain('line 7: the YAML is malformed: tab');
  });
});

describe('XML entities', () => {
  const withDoctype = (doctype: string, id: string) =>
    graphml('', `<node id="A"><data key="label">${id}</data></node>`).replace(
      '<graphml',
      `<!DOCTYPE graphml ${doctype}>\n<graphml`,
    );

  test('are never expanded, nor read from another file', () => {
    const dtd = path.join(tempFolder(), 'names.dtd');
    writeFileSync(dtd, '<!ENTITY name "Oslo">');
    const url = pathToFileURL(dtd).href;
    for (const entity of ['name "Oslo"', `name SYSTEM "${url}"`, `% more SYSTEM "${url}"`]) {
      expect(refusal(withDoctype(`[<!ENTITY ${entity}>]`, '&name;'))).toContain(
        'line 2: the file declares XML entities',
      );
    }
    expect(refusal(withDoctype(`SYSTEM "${url}"`, '&name;'))).toContain('undefined entity');
    expect(refusal(workbook('&name;'))).toContain('undefined entity');
  });

  test("do not include XML's own", () => {
    const xml = withDoctype('SYSTEM "graphml.dtd"', '&lt;&#216;&amp;').replace(
      '</graph>',
      '<node id="B"/><edge source="A" target="B"/></graph>',
    );
    expect(read(xml).nodes[0].label).toBe('<Ø&');
  });
});

describe.each(OVERSIZED)('"%s"', (message, files) => {
  test.each(Object.entries(files))('is said of %s', (_, make) =>
    expect(refusal(make())).toContain(message),
  );
});

test.each(Object.keys(SAMPLES))('damage to %s is read or refused, and never crashes', (name) => {
  const seeds = name.endsWith('.xlsx') ? 15 : 40;
  const outcomes = Array.from({ length: seeds }, (_, seed) => fuzz(name, seed));
  expect(outcomes).toContain('refused');
});
