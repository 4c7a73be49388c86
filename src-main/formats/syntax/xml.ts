// XML as a tree of elements, or as a stream. Only XML's five built-in entities are known, and nothing is fetched.
import { SaxesParser } from 'saxes';
import { InputError } from '../../model/errors.ts';
import { checkCount, LIMITS } from '../../model/scenario.ts';
import { checkEdgeCount, checkValueCount, FILE_LIMITS, nestedTooDeeply } from '../limits.ts';
import { CUT_SHORT } from '../wording.ts';
import { lastLine, lineAt, occurrences } from './lines.ts';

export type XmlAttributes = Partial<Record<string, string>>;

export interface XmlElement {
  /** Without its namespace prefix. */
  name: string;
  attributes: XmlAttributes;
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
  const top: XmlElement = { name: '', attributes: {}, children: [], text: '', line: 0 };
  const open = [top];
  const counts = new Map<string, number>();
  scanXml(text, {
    open(name, attributes, line) {
      const check = COUNTED.get(name);
      if (check) check(counts.set(name, (counts.get(name) ?? 0) + 1).get(name) ?? 0);
      const element = { name, attributes, children: [], text: '', line };
      open[open.length - 1].children.push(element);
      open.push(element);
    },
    text: (part) => void (open[open.length - 1].text += part),
    close: () => void open.pop(),
  });
  return top.children[0];
}

export interface XmlListener {
  open?(name: string, attributes: XmlAttributes, line: number): void;
  /** `path` holds the names of the elements around the text, the outermost first. */
  text(part: string, path: readonly string[]): void;
  close(name: string | undefined): void;
}

/** Tells the listener of each element, and keeps none. */
export function scanXml(text: string, listener: XmlListener): void {
  const body = text.trimStart();
  const linesAbove = occurrences(text.slice(0, text.length - body.length), '\n');
  const parser = new SaxesParser();
  const line = (): number => parser.line + linesAbove;
  const path: string[] = [];
  let ended = false;

  parser.on('text', (part) => listener.text(part, path));
  parser.on('cdata', (part) => listener.text(part, path));
  parser.on('doctype', (doctype) => {
    if (!doctype.includes('<!ENTITY')) return;
    const place = lineAt(text, text.indexOf('<!ENTITY'));
    throw new InputError(place, 'the file declares XML entities, which Backhoe never expands.');
  });
  parser.on('opentag', ({ name: prefixed, attributes }) => {
    const name = prefixed.slice(prefixed.indexOf(':') + 1);
    if (path.push(name) > FILE_LIMITS.nesting) throw nestedTooDeeply(`line ${line()}`);
    listener.open?.(name, attributes, line());
  });
  parser.on('closetag', () => listener.close(path.pop()));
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
