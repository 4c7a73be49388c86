// One router as its own configuration describes it, in no vendor's syntax, with the place of each value.
import { InputError, quote } from '../../model/errors.ts';
import type { WrittenConfig } from '../../model/router-config.ts';
import type { ScenarioNode } from '../../model/scenario.ts';
import type { Path } from '../../model/schema-check.ts';
import type { Prefix } from '../../model/address.ts';
import type { Placed } from '../draft.ts';
import type { Omissions } from './omissions.ts';

export interface ConfigFile {
  /** Its path in the folder, with "/" between the parts. */
  name: string;
  text: string;
}

/** What a vendor's reader shares with the others. */
export interface ReadContext {
  omissions: Omissions;
  /** The label that stands for a secret: the same for equal ones, and telling nothing of it. */
  labelOf: (secret: string) => string;
}

export interface Vendor {
  recognises(file: ConfigFile): boolean;
  /** Reads those of the files that are its own. `passOver` hears of any that a router would not load. */
  read(
    files: readonly ConfigFile[],
    context: ReadContext,
    passOver: (name: string) => void,
  ): Device[];
}

export interface InterfaceAddress extends Placed {
  prefix: Prefix;
}

/** What becomes of these depends on whether another router turns out to share a subnet. */
export interface DeviceInterface {
  name: string;
  loopback: boolean;
  /** At least one, and the main one first. */
  addresses: InterfaceAddress[];
  bandwidthBps?: number;
  /** Where it runs that protocol. */
  ospfCost?: number;
  isisMetric?: number;
  /** The bandwidth from which the OSPF cost follows, if none is written. */
  costFromBps?: number;
}

export type Role = ScenarioNode['role'];

export class Device {
  readonly hostname: string;
  /** Where it is named, or else its file. */
  readonly place: string;
  readonly interfaces: DeviceInterface[] = [];
  /** All but the interfaces' addresses and metrics. Not yet checked. */
  readonly config: WrittenConfig = branch();
  /** BGP neighbours that may be of any other AS, and so have no `remoteAs` yet. */
  readonly externalNeighbors: string[] = [];
  /** By neighbour's address, where the configuration says what that is to this network. */
  readonly neighborRoles = new Map<string, Role>();
  /** Ranges from which BGP takes any caller as a neighbour. `accept` configures one. */
  readonly listeners: { range: Prefix; accept: (address: string) => void }[] = [];

  private readonly places = new Map<string, string>();

  constructor(hostname: string, place: string) {
    this.hostname = hostname;
    this.place = place;
  }

  /** Sets a value of the configuration, unless it is undefined or off. */
  set(path: Path, value: unknown, source?: Placed): void {
    if (value === undefined || (value === false && !path.includes('protocols'))) return;
    if (source && path.includes('__proto__')) {
      throw this.fault(source.place, 'the name "__proto__" cannot be used.');
    }
    let parent = this.config as Record<PropertyKey, unknown>;
    path.forEach((key, depth) => {
      const name = path.slice(0, depth + 1).join('\n');
      const isLast = depth === path.length - 1;
      if (source && (isLast || !this.places.has(name))) this.places.set(name, source.place);
      if (isLast) parent[key] = tidied(value);
      else parent[key] ??= typeof path[depth + 1] === 'number' ? [] : branch();
      parent = parent[key] as typeof parent;
    });
  }

  /** Adds an entry to a list, and returns the entry's path. */
  add(list: Path, entry: object, source: Placed): Path {
    const entries = list.reduce<unknown>((at, key) => at && Reflect.get(at, key), this.config);
    const path = [...list, Array.isArray(entries) ? entries.length : 0];
    this.set(path, entry, source);
    return path;
  }

  /** The file and line of a value, or else of the nearest part around it. */
  placeOf(path: Path): string {
    for (let length = path.length; length > 0; length--) {
      const place = this.places.get(path.slice(0, length).join('\n'));
      if (place !== undefined) return place;
    }
    return this.place;
  }

  /** Why the configuration cannot be applied. */
  fault(place: string, reason: string): InputError {
    return new InputError(`${place}: router ${quote(this.hostname)}`, reason);
  }
}

/** With no prototype, since its keys are users' own names. */
function branch(): Record<string, never> {
  return Object.create(null) as Record<string, never>;
}

function tidied(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const kept = Object.entries(value).filter(([, each]) => each !== undefined && each !== false);
  return Object.assign(branch(), Object.fromEntries(kept));
}
