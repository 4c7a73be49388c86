// The one door through which files become a scenario. Nothing here touches the disk.
import { InputError } from '../model/errors.ts';
import { assemble, withTraffic, type Assembly, type AssemblyOptions } from './assemble/assemble.ts';
import { gatherConfigs, readFolder, type SourceFolder } from './configs/folder.ts';
import { draftOf, type Draft, type DraftDemand, type Placed, type Warn } from './draft.ts';
import { uniqueNames } from './names.ts';
import { FORMAT_NAMES, type FormatId, type Reading, type SourceFile } from './reading.ts';
import { readFile } from './recognise.ts';
import { checkEncoding, NOT_UNICODE } from './syntax/decode.ts';
import {
  mappingOf,
  planTables,
  type PlannedTable,
  type TableChoice,
  type TableMapping,
} from './table-plan.ts';
import type { TableContext } from './tables/cells.ts';
import type { TableKind } from './tables/fields.ts';
import { readTable } from './tables/read-table.ts';
import { warnOfSheet } from './workbook/workbook.ts';

export type { SourceFile };

const MAX_SOURCES = 10;

export interface ImportSettings extends AssemblyOptions {
  /** For text that is not Unicode, such as "windows-1251". */
  encoding?: string;
  decimalMark?: '.' | ',';
  tables?: TableChoice[];
}

export interface ImportOptions extends ImportSettings {
  /** Traffic from a second file. It takes the place of any in the first. */
  demands?: SourceFile;
}

export interface ImportResult extends Assembly {
  format: FormatId;
  /** Every assumption, and everything left out, one sentence each. */
  warnings: string[];
}

/** How far an import got. It has the tables even after a fault, since a mapping may mend it. */
export interface ImportPreview extends Partial<Assembly> {
  files: { name: string; format: string }[];
  tables: TableMapping[];
  warnings: string[];
  /** A file was not Unicode, so the choice of an encoding matters. */
  encodingGuessed?: boolean;
  /** The files hold traffic and no links, so they can only be added to a network. */
  trafficOnly?: boolean;
  error?: string;
}

export function importScenario(
  file: SourceFile | SourceFolder,
  options: ImportOptions = {},
): ImportResult {
  const job = new Import(options.demands ? [file, options.demands] : [file], options);
  return {
    ...job.run(options.demands && 1),
    format: job.sources[0].reading.format,
    warnings: job.warnings,
  };
}

/** Imports files given together in any order, such as links, routers and traffic. */
export function previewImport(
  files: readonly SourceFile[],
  settings: ImportSettings = {},
): ImportPreview {
  const job = new Import(gatherConfigs(files, settings.encoding), settings);
  return previewOf(job, () => job.run());
}

/** Reads all of the files as traffic. `resolve` joins their demands to a network. */
export function previewDemands<T extends object>(
  files: readonly SourceFile[],
  settings: ImportSettings,
  resolve: (demands: DraftDemand[], tables: readonly PlannedTable[], warn: Warn) => T,
): ImportPreview & Partial<T> {
  const job = new Import(files, settings);
  return previewOf(job, () => resolve(job.readDemands(), job.tables, job.warn));
}

function previewOf<T extends object>(job: Import, work: () => T): ImportPreview & Partial<T> {
  let outcome: Partial<T> = {};
  let fault: string | undefined;
  try {
    outcome = work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    fault = error.message;
  }
  return {
    ...outcome,
    ...(fault !== undefined && { error: fault }),
    ...(job.trafficOnly && { trafficOnly: true }),
    files: job.sources.flatMap(({ names, reading }) =>
      names.map((name) => ({ name, format: FORMAT_NAMES[reading.format] })),
    ),
    tables: job.tables.map(mappingOf),
    encodingGuessed: job.warnings.some((warning) => warning.includes(NOT_UNICODE)),
    warnings: job.warnings,
  };
}

interface Source {
  name: string;
  /** Of its one file, or of all in its folder. */
  names: string[];
  reading: Reading;
  isTraffic: boolean;
  /** The keys of its tables. */
  keys: string[];
}

class Import {
  readonly warnings: string[] = [];
  readonly sources: Source[] = [];
  tables: PlannedTable[] = [];
  trafficOnly = false;
  readonly warn: Warn = (sentence) => void this.warnings.push(sentence);
  private readonly files: readonly (SourceFile | SourceFolder)[];
  private readonly settings: ImportSettings;

  constructor(files: readonly (SourceFile | SourceFolder)[], settings: ImportSettings) {
    this.files = files;
    this.settings = settings;
  }

  /** `trafficAt` is the position of the file that was given as the traffic, if one was. */
  run(trafficAt?: number): Assembly {
    this.readFiles(trafficAt);
    const drafts = this.draftsOfFiles();
    const networks = this.sources.filter(
      (source, at) => !source.isTraffic && (source.reading.scenario ?? drafts[at].links.length > 0),
    );
    if (networks.filter((source) => this.declaresNetwork(source)).length > 1) {
      throw new InputError(
        '',
        `${networks[0].name} and ${networks[1].name} each hold a network. Import one at a time.`,
      );
    }
    const network = networks[0] ?? this.networkWithoutLinks(drafts);
    const own = drafts[this.sources.indexOf(network)];
    const others = drafts.filter((draft) => draft !== own);
    const given = others.flatMap((draft) => draft.demands);
    if (trafficAt !== undefined && given.length === 0) {
      throw new InputError(this.sources[trafficAt].name, 'the file holds no traffic.');
    }
    const { scenario, name, rest, defaultCapacityBps } = network.reading;
    if (given.length > 0 && (scenario ?? own).demands.length > 0) {
      this.warn(`The traffic in ${network.name} was replaced.`);
    }
    // A separate demand matrix lists the routers again, so only tables add to the network.
    const parts = drafts.filter((draft, at) => draft === own || this.sources[at].reading.tables);
    const whole = { ...merge(parts), demands: given.length > 0 ? given : own.demands };
    return this.within(network.name, () => {
      if (scenario) {
        const loaded = given.length > 0 ? withTraffic(scenario, given, this.warn) : scenario;
        return { scenario: loaded, ...(defaultCapacityBps && { defaultCapacityBps }) };
      }
      const stem = network.name
        .replace(/^.*[\\/]/, '')
        .replace(/(\.(sndlib|clab|graphml))?\.\w+$/i, '');
      return assemble(whole, { name: name ?? stem, ...rest }, this.settings, this.warn);
    });
  }

  readDemands(): DraftDemand[] {
    this.readFiles('all');
    return this.draftsOfFiles().flatMap((draft) => draft.demands);
  }

  private readFiles(trafficAt: number | 'all' | undefined): void {
    const { encoding } = this.settings;
    if (encoding !== undefined) checkEncoding(encoding);
    if (this.files.length > MAX_SOURCES) {
      throw new InputError(
        '',
        `at most ${MAX_SOURCES} files go together, unless they are routers' configurations.`,
      );
    }
    uniqueNames(this.files.map((file) => file.name)).forEach((name, at) => {
      const isTraffic = trafficAt === 'all' || at === trafficAt;
      const isNetwork = !isTraffic && (trafficAt !== undefined || this.files.length === 1);
      const file = this.files[at];
      const generateTraffic = this.files.length === 1;
      const reading =
        'files' in file
          ? readFolder(file, { ...this.settings, generateTraffic }, this.warn)
          : this.within(name, () =>
              readFile(file.bytes, { encoding, isTraffic, isNetwork }, this.warnOf(name)),
            );
      const keys = (reading.tables ?? []).map(({ title, heading }) =>
        [name, title, heading].filter(Boolean).join(': '),
      );
      const names = 'files' in file ? file.files.map((each) => each.name) : [name];
      this.sources.push({ name, names, reading, isTraffic, keys: uniqueNames(keys) });
    });
  }

  /** One draft for each file, with the file's name in every place. */
  private draftsOfFiles(): Draft[] {
    const candidates = this.sources.flatMap(({ reading, keys, isTraffic }) =>
      (reading.tables ?? []).map((table, at) => ({ key: keys[at], table, isTraffic })),
    );
    const settled = this.sources.some(
      (source) => !source.isTraffic && !source.reading.tables && this.declaresNetwork(source),
    );
    this.tables = planTables(
      candidates,
      new Set<TableKind>(settled ? ['links', 'routers'] : []),
      this.settings.tables ?? [],
    );
    const drafts = this.readTables();
    return this.sources.map(({ name, reading, keys, isTraffic }) => {
      const parts = keys.flatMap((key) => drafts.get(key) ?? []);
      const lent = isTraffic ? reading.scenario?.demands : undefined;
      const demands = lent?.map((demand, at) => ({ ...demand, place: `demands[${at}]` })) ?? [];
      const draft = merge([...parts, reading.draft ?? draftOf({ demands })]);
      for (const list of Object.values(draft) as Placed[][]) {
        for (const element of list)
          element.place = this.files.length > 1 ? `${name}: ${element.place}` : element.place;
      }
      return isTraffic ? draftOf({ demands: draft.demands }) : draft;
    });
  }

  /** The draft of each table in use. Traffic comes last, since it may take its unit from the links. */
  private readTables(): Map<string, Draft> {
    const context: TableContext = { decimalMark: this.settings.decimalMark };
    const drafts = new Map<string, Draft>();
    const inOrder = this.tables.toSorted(
      (a, b) => Number(a.use === 'demands') - Number(b.use === 'demands'),
    );
    for (const { key, table, use, note } of inOrder) {
      if (note) this.warn(note);
      const source = this.sources.find(({ keys }) => keys.includes(key));
      if (use === 'ignore' || !source) continue;
      const ofFile = this.warnOf(source.name);
      const warn = source.reading.format === 'xlsx' ? warnOfSheet(table.title, ofFile) : ofFile;
      drafts.set(
        key,
        this.within(source.name, () => readTable(table, use, context, warn)),
      );
    }
    return drafts;
  }

  /** Whether the file is a network by its format, and not just a table that may be part of one. */
  private declaresNetwork({ reading: { scenario, draft, tables } }: Source): boolean {
    return !!scenario || !!draft?.links.length || !!tables?.[0].kind;
  }

  private networkWithoutLinks(drafts: readonly Draft[]): Source {
    const [first] = this.sources;
    const { nodes, mentioned, demands } = drafts[0];
    if (demands.length > 0) {
      this.trafficOnly = true;
      throw new InputError(
        first.name,
        'the file holds traffic and no links. Give it together with a network (with --demands on the command line).',
      );
    }
    const routersOnly = first.reading.tables?.[0].kind ? nodes.length > 0 : mentioned.length > 0;
    if (!routersOnly) throw new InputError(first.name, 'the file holds no links.');
    return first;
  }

  private warnOf(origin: string): Warn {
    return (sentence) => this.warn(this.files.length > 1 ? `${origin}: ${sentence}` : sentence);
  }

  /** Names the file in a fault, unless the fault names one already. */
  private within<T>(name: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw this.sources.some((source) => error.place.startsWith(`${source.name}: `))
        ? error
        : error.within(name);
    }
  }
}

function merge(parts: readonly Draft[]): Draft {
  return {
    nodes: parts.flatMap((part) => part.nodes),
    mentioned: parts.flatMap((part) => part.mentioned),
    links: parts.flatMap((part) => part.links),
    demands: parts.flatMap((part) => part.demands),
  };
}
