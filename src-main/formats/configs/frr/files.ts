// Which files make up one router: FRR keeps one for all its daemons, or one for each.
import type { ConfigFile } from '../device.ts';

const DAEMON =
  'frr|quagga|vtysh|zebra|mgmtd|(?:static|ospf6?|isis|bgp|bfd|rip|ripng|pim6?|ldp|pbr|vrrp)d';
const DAEMON_NAME = new RegExp(`^(?:${DAEMON})$`, 'i');
const DAEMON_FILE = new RegExp(`^(?:(.*)[-_./])?(${DAEMON})\\.(?:conf|cfg|txt)$`, 'i');
const DAEMONS_FILE = /^(?:(.*)[-_./])?daemons$/;
/** Folders that lie between a router's own and its files. */
const SYSTEM_FOLDERS = /(\/(etc|frr|quagga|conf|config))+$/;

export interface RouterFiles {
  /** From its folder or its file, for a router that has no hostname. */
  name: string;
  files: ConfigFile[];
  /** The text of the file that says which daemons are started. */
  daemons?: string;
}

export function isDaemonName(word: string): boolean {
  return DAEMON_NAME.test(word);
}

export function isDaemonsFile({ name, text }: ConfigFile): boolean {
  return DAEMONS_FILE.test(name) && /^\w+=(yes|no)\b/m.test(text);
}

export function groupFiles(
  files: readonly ConfigFile[],
  passOver: (name: string) => void,
): RouterFiles[] {
  const daemonOf = ({ name }: ConfigFile): string => DAEMON_FILE.exec(name)?.[2] ?? '';
  const ownerOf = ({ name }: ConfigFile): string => {
    const parts = DAEMON_FILE.exec(name) ?? DAEMONS_FILE.exec(name);
    return parts ? `${(parts[1] ?? '').replace(SYSTEM_FOLDERS, '')}/` : name;
  };
  return [...Map.groupBy(files, ownerOf)].flatMap(([owner, own]) => {
    const [daemons] = own.filter(isDaemonsFile);
    const configs = own.filter((file) => file !== daemons);
    // With an integrated configuration, the daemons' own files are not loaded.
    const integrated = configs.filter((file) => /^(frr|vtysh)$/i.test(daemonOf(file)));
    const loaded = integrated.some((file) => /frr/i.test(daemonOf(file))) ? integrated : configs;
    const isRouter = loaded.some((file) => daemonOf(file) !== 'vtysh');
    for (const file of own) {
      if (!isRouter || (file !== daemons && !loaded.includes(file))) passOver(file.name);
    }
    const name = owner.replace(/\/$|\.(conf|cfg|txt|log)$/i, '').replace(/^.*\//, '');
    return isRouter ? { name: name || 'router', files: loaded, daemons: daemons?.text } : [];
  });
}
