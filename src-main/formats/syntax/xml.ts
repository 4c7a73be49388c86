// XML as a tree of elements. Only XML's five built-in entities are known, and nothing is fetched.
import { SaxesParser } from 'saxes';
import { InputError } from '../../model/errors.ts';
import { checkCount, LIMITS } from '../../model/scenario.ts';
import { checkEdgeCount, checkValueCount, FILE_LIMITS, nestedTooDeeply } from '../limits.ts';
import { CUT_SHORT } from '../wording.ts';
import { lastLine, lineAt, occurrences } from './lines.ts';

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
  line: number;
}

/** Elements that stand for a router or a link, counted on the way so that a huge file stops early. */
const COUNTED = new Map<string, (count: number) => void>([
  ['node', (count) => checkCount('nodes', count)],
  ['edge', checkEdgeCount],
  ['link', checkEdgeCount],
]);

export function parseXml(text: string): XmlElement {
  const tags = occurrences(text, '<', 2 * FILE_LIMITS.values);
  const endTags = tags > FILE_LIMITS.values ? occurrences(text, '</', FILE_LIMITS.values - 1) : 0;
  checkValueCount(tags - endTags, 'XML elements');
  if (tags > LIMITS.demands) checkCount('demands', occurrences(text, '<demand '));
  const body = text.trimStart();
  const linesAbove = occurrences(text.slice(0, text.length - body.length), '\n');
  const parser = new SaxesParser();
  const line = (): number => parser.line + linesAbove;
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 0 };
  const open = [top];
  const counts = new Map<string, number>();
  let ended = false;

  const addText = (part: string): void => void (open[open.length - 1].text += part);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    const place = lineAt(text, text.indexOf('<!ENTITY'));
    throw new InputError(place, 'the file declares XML entities, which Backhoe never expands.');
  });
  parser.on('opentag', ({ name: prefixed, attributes }) => {
    if (open.length > FILE_LIMITS.nesting) throw nestedTooDeeply(`line ${line()}`);
    const name = prefixed.slice(prefixed.indexOf(':') + 1);
    const check = COUNTED.get(name);
    if (check) check(counts.set(name, (counts.get(name) ?? 0) + 1).get(name) ?? 0);
    const element = { name, attributes, children: [], text: '', line: line() };
    open[open.length - 1].children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('error', (error) => {
    const cause = error.message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const ampersand = text.search(/&(?![#\w]{1,30};)(?![^<>]{0,2000}(\]\]|--)>)/);
    if (ampersand >= 0 && (ended || /entity/.test(cause))) {
      throw new InputError(lineAt(text, ampersand), 'in XML, "&" must be written "&amp;".');
    }
    throw ended
      ? new InputError(lastLine(text), `the XML ends early (${cause}). ${CUT_SHORT}`)
      : new InputError(`line ${line()}`, `the XML is malformed: ${cause}.`);
  });
  parser.write(body);
  ended = true;
  parser.close();
  return top.children[0];
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((each) => each.name === name) ?? [];
}

/** The first element along a path of names. */
export function child(element: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((at, name) => at?.children.find((each) => each.name === name), element);
}

/** Every element below this one, in the file's order. */
export function descendants(element: XmlElement): XmlElement[] {
  return element.children.flatMap((each) => [each, ...descendants(each)]);
}
