// The page's own origin, and the rules that keep the window on it.
import { app, protocol, session, type Session } from 'electron';
import { PageAssets } from '../page-assets.ts';

export const SCHEME = 'backhoe';
const ORIGIN = `${SCHEME}://app`;

export const PAGE_URL = `${ORIGIN}/`;

/** Such as `event.senderFrame`, which is null once the frame has navigated or gone. */
export function isOwnFrame(frame: { origin: string; parent: unknown } | null): boolean {
  return frame?.origin === ORIGIN && frame.parent === null;
}

/** Must be called before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event) => {
      // A page that reloads itself comes by here too.
      if (event.url.split('#')[0] !== PAGE_URL) event.preventDefault();
    });
  });
}

/** Denies every permission but that of copying to the clipboard, and all use of the network. */
export function restrict(target: Session): void {
  const allowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  target.setPermissionCheckHandler((_contents, permission) => allowed(permission));
  target.setPermissionRequestHandler((_contents, permission, answer) =>
    answer(allowed(permission)),
  );
  // The spelling checker would download its dictionaries.
  target.setSpellCheckerEnabled(false);
  target.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: /^(https?|wss?|ftp|file):/.test(url) }),
  );
}

export function servePage(folder: string): void {
  const assets = new PageAssets(folder);
  restrict(session.defaultSession);
  protocol.handle(SCHEME, async ({ url }) => {
    const { host, pathname } = new URL(url);
    const asset = host === 'app' ? await assets.read(pathname.slice(1)) : undefined;
    return new Response(asset?.body, { status: asset ? 200 : 404, headers: asset?.headers });
  });
}
