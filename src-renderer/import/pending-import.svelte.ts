// One import in progress: its files, the user's corrections, and the latest preview of the two.
import type { TrafficPreview } from '../../src-main/formats/import-traffic.ts';
import type { ImportSettings } from '../../src-main/formats/import.ts';
import type { TableChoice, TableUse } from '../../src-main/formats/table-plan.ts';
import type { ColumnChoice } from '../../src-main/formats/tables/columns.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import type { NamedFile } from '../../src-main/wire/messages.ts';
import type { OpenScenario } from '../frame/workspace.svelte.ts';
import { errorText } from '../ui/toasts.svelte.ts';
import { withFiles } from './file-groups.ts';
import { addTraffic, describeTraffic } from './traffic.ts';

/** A network or, with `isTraffic`, traffic for the import's target. */
export interface Preview extends TrafficPreview {
  isTraffic?: boolean;
}

export type Previewer = (pending: PendingImport, signal: AbortSignal) => Promise<Preview>;

/** Cells from a spreadsheet, in place of files. */
export interface Paste {
  text: string;
  /** What small rates with no unit are taken to be in. */
  unit: string;
}

const PASTE_NAME = 'Pasted cells';

export class PendingImport {
  files = $state.raw<NamedFile[]>([]);
  paste = $state.raw<Paste>();
  settings = $state.raw<ImportSettings>({});
  preview = $state.raw<Preview>();
  busy = $state(false);
  /** The name that the user typed, in place of the file's. */
  name = $state<string>();
  /** The user says that the files are traffic, whatever they look like. */
  asTraffic = $state(false);
  /** The scenario that traffic alone is added to. */
  target: OpenScenario;
  /** Whether traffic alone takes the place of all that the target has. */
  replace = $state(true);
  plainRateUnit = $state<string>();

  private readonly previewer: Previewer;
  private request: AbortController | undefined;
  private latest: Promise<void> = Promise.resolve();

  constructor(previewer: Previewer, target: OpenScenario) {
    this.previewer = previewer;
    this.target = $state.raw(target);
  }

  /** The target as it would be with the traffic, and that change in words. */
  readonly outcome: { scenario: Scenario; description: string } | undefined = $derived.by(() => {
    const { demands, matrix } = this.preview ?? {};
    if (!demands) return undefined;
    const [traffic, before] = [{ demands, matrix }, this.target.scenario];
    const scenario = addTraffic(before, traffic, this.replace);
    return { scenario, description: describeTraffic(traffic, before, scenario) };
  });

  /** Whether it holds more of the user's work than the choice of one file. */
  get hasWork(): boolean {
    const corrections = [this.name, this.plainRateUnit, ...Object.values(this.settings)];
    if (corrections.some((each) => each !== undefined)) return true;
    return this.files.length > (this.paste ? 0 : 1);
  }

  add(files: readonly NamedFile[]): void {
    this.files = withFiles(this.files, files);
    this.change({});
  }

  remove(files: readonly NamedFile[]): void {
    this.files = this.files.filter((each) => !files.includes(each));
    this.change({});
  }

  setPaste(paste: Paste): void {
    this.paste = paste;
    // Text whose last line has no end would be suspected of being cut short.
    const bytes = new TextEncoder().encode(`${paste.text}\n`);
    this.files = paste.text.trim() === '' ? [] : [{ name: PASTE_NAME, bytes }];
    this.change({});
  }

  /** The tables are mapped afresh, since traffic and links have different fields. */
  readAsTraffic(asTraffic: boolean): void {
    this.asTraffic = asTraffic;
    this.change({ tables: undefined });
  }

  setTarget(target: OpenScenario): void {
    this.target = target;
    // Its demands are between the last target's routers.
    this.preview &&= { ...this.preview, demands: undefined };
    this.change({});
  }

  setPlainRateUnit(unit: string): void {
    this.plainRateUnit = unit;
    this.change({});
  }

  change(settings: ImportSettings): void {
    this.settings = { ...this.settings, ...settings };
    this.latest = this.refresh();
  }

  /** What a table holds decides which fields it has, so its columns are mapped afresh. */
  useTable(key: string, use: TableUse): void {
    this.changeTable({ key, use });
  }

  /** A field moves to this column from any other that was given it. */
  mapColumn(key: string, column: ColumnChoice): void {
    const earlier = this.settings.tables?.find((table) => table.key === key);
    const shared = column.field === 'ignore' || column.field === 'text';
    const others = (earlier?.columns ?? []).filter(
      ({ header, field }) => header !== column.header && (shared || field !== column.field),
    );
    this.changeTable({ ...earlier, key, columns: [...others, column] });
  }

  /** The preview once every change so far has been taken in. */
  async result(): Promise<Preview | undefined> {
    while (this.busy) await this.latest;
    return this.preview;
  }

  cancel(): void {
    this.request?.abort();
    this.busy = false;
    this.preview = undefined;
  }

  private changeTable(choice: TableChoice): void {
    const others = (this.settings.tables ?? []).filter(({ key }) => key !== choice.key);
    this.change({ tables: [...others, choice] });
  }

  private async refresh(): Promise<void> {
    if (this.files.length === 0) return this.cancel();
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    this.busy = true;
    const preview = await this.previewer(this, signal).catch((error): Preview => ({
      isTraffic: this.asTraffic,
      files: [],
      tables: [],
      warnings: [],
      error: errorText(error),
    }));
    if (signal.aborted) return;
    this.preview = preview;
    this.busy = false;
  }
}
