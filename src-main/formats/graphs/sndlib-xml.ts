// SNDlib's XML format.
import { InputError } from '../../model/errors.ts';
import type { Warn } from '../draft.ts';
import type { Reading } from '../reading.ts';
import { child, childrenNamed, type XmlElement } from '../syntax/xml.ts';
import { sndlibNumber, sndlibReading } from './sndlib.ts';

function number(element: XmlElement, ...path: string[]): number {
  const found = child(element, ...path);
  return sndlibNumber(found?.text, `line ${(found ?? element).line}`, `<${path.at(-1)}>`);
}

function needed(element: XmlElement, text: string | undefined, what: string): string {
  if (text?.trim()) return text.trim();
  throw new InputError(`line ${element.line}`, `the ${element.name} has no ${what}.`);
}

function between(element: XmlElement): { place: string; id?: string; from: string; to: string } {
  return {
    place: `line ${element.line}`,
    id: element.attributes.id || undefined,
    from: needed(element, child(element, 'source')?.text, 'source'),
    to: needed(element, child(element, 'target')?.text, 'target'),
  };
}

export function readSndlibXml(root: XmlElement, warn: Warn): Reading {
  const nodes = child(root, 'networkStructure', 'nodes');
  const demands = childrenNamed(child(root, 'demands'), 'demand');
  return sndlibReading(
    {
      unit: child(root, 'meta', 'unit')?.text.trim() || undefined,
      geographic: nodes?.attributes.coordinatesType !== 'pixel',
      nodes: childrenNamed(nodes, 'node').map((node) => ({
        place: `line ${node.line}`,
        id: needed(node, node.attributes.id, 'id'),
        point: child(node, 'coordinates') && {
          x: number(node, 'coordinates', 'x'),
          y: number(node, 'coordinates', 'y'),
        },
      })),
      links: childrenNamed(child(root, 'networkStructure', 'links'), 'link').map((link) => ({
        ...between(link),
        installed: child(link, 'preInstalledModule')
          ? number(link, 'preInstalledModule', 'capacity')
          : 0,
        modules: childrenNamed(child(link, 'additionalModules'), 'addModule').map((module) =>
          number(module, 'capacity'),
        ),
      })),
      demands: demands.map((demand) => ({
        ...between(demand),
        value: number(demand, 'demandValue'),
        routingUnit: child(demand, 'routingUnit') ? number(demand, 'routingUnit') : 1,
      })),
      hasPaths: demands.some((demand) => child(demand, 'admissiblePaths', 'admissiblePath')),
    },
    warn,
  );
}
