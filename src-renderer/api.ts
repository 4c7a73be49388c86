// The page's one door to the app and to the host around it. It is the same in every host.
import type { CallArguments, Method, Result } from '../src-main/app/api/index.ts';
import type { Events } from '../src-main/app/api/events.ts';
import type { NamedFile, CallOptions } from '../src-main/wire/messages.ts';
import type { DesktopBridge, MenuEntry, PickOptions, Shell } from '../src-main/wire/shell.ts';
import { browserShell } from './host/browser-shell.ts';
import { Client, type ConnectionState } from './host/client.ts';
import { Listeners } from './host/listeners.ts';
import { desktopTransport, socketTransport } from './host/transports.ts';

export { CancelledError } from '../src-main/wire/errors.ts';
export type { Method, Payload, Result } from '../src-main/app/api/index.ts';
export type { NamedFile, Progress } from '../src-main/wire/messages.ts';
export type { ConnectionState, MenuEntry };

const desktop = (globalThis as { backhoeDesktop?: DesktopBridge }).backhoeDesktop;
const shell: Shell = desktop ?? browserShell;
const client = new Client(desktop ? desktopTransport(desktop) : socketTransport);

/** True in the desktop app, which has a native menu. */
export const isDesktop = desktop !== undefined;

/**
 * Makes a request. It fails with an `InputError` for the user to mend, a `CancelledError` after
 * `signal` is aborted, or a plain error whose message can be shown.
 */
export function call<M extends Method>(
  method: M,
  ...rest: CallArguments<M, CallOptions>
): Promise<Result<M>> {
  return client.call(method, rest[0], rest[1]) as Promise<Result<M>>;
}

/** Hears an event, until the function that it returns is called. */
export function on<E extends keyof Events>(
  event: E,
  listener: (payload: Events[E]) => void,
): () => void {
  return client.events.add((heard) => {
    if (heard.event === event) listener(heard.payload as Events[E]);
  });
}

/** Hears the state now, and each change. Events are missed while it is `lost`. */
export function onConnection(listener: (state: ConnectionState) => void): () => void {
  listener(client.state);
  return client.states.add(listener);
}

export function pickFiles(options: PickOptions = {}): Promise<NamedFile[]> {
  return shell.pickFiles({ ...options, extensions: options.extensions?.slice() });
}

/** False if the user declines. */
export function saveFile({ name, bytes }: NamedFile): Promise<boolean> {
  return shell.saveFile({ name, bytes });
}

/** Turns a self-contained HTML page into a PDF. A browser shows its print dialog for that. */
export function savePdf(name: string, html: string): Promise<boolean> {
  return shell.savePdf(name, html);
}

/** Fills the native menu, where there is one. Call it again whenever an entry changes. */
export function setMenu(entries: MenuEntry[]): void {
  shell.setMenu(entries.map((entry) => ({ ...entry })));
}

/** The desktop's window waits for `save` before it closes, and asks the user if that gives false. */
export function onClosing(save: () => Promise<boolean>): void {
  shell.onClosing(save);
}

/** Subscribes to the shell when the first listener comes, since it holds things back until then. */
function relay<T>(
  subscribe: (listener: (value: T) => void) => void,
): (listener: (value: T) => void) => () => void {
  let listeners: Listeners<T> | undefined;
  return (listener) => {
    if (listeners) return listeners.add(listener);
    const first = (listeners = new Listeners<T>());
    subscribe((value) => first.tell(value));
    return first.add(listener);
  };
}

/** Hears the id of each entry chosen from the native menu. */
export const onMenuAction = relay<string>((listener) => shell.onMenuAction(listener));

/** Hears files opened by double click or from the recent list, those at launch included. */
export const onFilesOpened = relay<NamedFile[]>((listener) => shell.onFilesOpened(listener));
