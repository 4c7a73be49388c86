// One import in progress: its files, the user's corrections, and the latest preview of the two.
import type { ImportPreview, ImportSettings } from '../../src-main/formats/import.ts';
import type { TableChoice, TableUse } from '../../src-main/formats/table-plan.ts';
import type { ColumnChoice } from '../../src-main/formats/tables/columns.ts';
import type { Scenario } from '../../src-main/model/scenario.ts';
import type { NamedFile } from '../../src-main/wire/messages.ts';
import { errorText } from '../ui/toasts.svelte.ts';

export type Previewer = (
  input: { files: NamedFile[]; settings: ImportSettings },
  signal: AbortSignal,
) => Promise<ImportPreview>;

export class ImportSession {
  files = $state.raw<NamedFile[]>([]);
  settings = $state.raw<ImportSettings>({});
  preview = $state.raw<ImportPreview>();
  busy = $state(false);
  /** The name that the user typed, in place of the file's. */
  name = $state<string>();

  private readonly previewer: Previewer;
  private request: AbortController | undefined;
  private latest: Promise<void> = Promise.resolve();

  constructor(previewer: Previewer) {
    this.previewer = previewer;
  }

  /** A file of the same name is replaced, so that a mended one can simply be dropped again. */
  add(files: readonly NamedFile[]): void {
    const others = this.files.filter(({ name }) => !files.some((file) => file.name === name));
    this.files = [...others, ...files];
    this.change({});
  }

  remove(file: NamedFile): void {
    this.files = this.files.filter((each) => each !== file);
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

  /** The scenario once every change so far has been taken in; nothing if there is a fault. */
  async result(): Promise<Scenario | undefined> {
    while (this.busy) await this.latest;
    const scenario = this.preview?.scenario;
    return scenario && { ...scenario, name: this.name ?? scenario.name };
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
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    this.busy = true;
    const preview = await this.previewer(
      { files: this.files, settings: this.settings },
      signal,
    ).catch((error): ImportPreview => ({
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
