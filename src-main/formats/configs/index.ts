// A folder of router configurations as a network. A vendor's reader gives each router in no vendor's
// syntax, and infer/ finds the network that they make.
import { InputError } from '../../model/errors.ts';
import type { Assembly } from '../assemble/assemble.ts';
import { count, some } from '../wording.ts';
import type { ConfigFile, Vendor } from './device.ts';
import { isConfigsFolder, mayBeConfig } from '../../wire/folders.ts';
import { frr } from './frr/index.ts';
import { inferNetwork, type NetworkOptions } from './infer/network.ts';
import { Omissions } from './omissions.ts';

const VENDORS: readonly Vendor[] = [frr];

/** Lines that FRR never writes, by which the configurations of other routers give themselves away. */
const OTHER_VENDORS: readonly (readonly [name: string, sign: RegExp])[] = [
  ['Junos', /^(set (system|interfaces) \S+ |(system|interfaces) \{)/m],
  ['IOS XR', /^(!! IOS XR|[ \t]+ipv4 address \d)/m],
  ['EOS', /^(! device: .*EOS|transceiver qsfp|service routing protocols model)/m],
  ['IOS', /^(version \d+\.\d+\S*( Bios.*)?$|boot-start-marker|line con 0)/m],
];

function otherVendorOf({ text }: ConfigFile): string | undefined {
  if (/^frr version /m.test(text)) return undefined;
  return OTHER_VENDORS.find(([, sign]) => sign.test(text))?.[0];
}

/** Whether it is some router's configuration, even one that cannot be read. */
export function isConfig(file: ConfigFile): boolean {
  return (
    mayBeConfig(file.name) &&
    (otherVendorOf(file) !== undefined || VENDORS.some((vendor) => vendor.recognises(file)))
  );
}

const BY_NAME = new Intl.Collator('en', { numeric: true });

/** Throws an `InputError` that names the router, the file and the line of what cannot be applied. */
export function readConfigs(
  given: readonly ConfigFile[],
  options: NetworkOptions = {},
): Assembly & { warnings: string[] } {
  const files = given.toSorted((a, b) => BY_NAME.compare(a.name, b.name));
  const omissions = new Omissions();
  const labels = new Map<string, string>();
  const labelOf = (secret: string): string => {
    if (!labels.has(secret)) labels.set(secret, `key-${labels.size + 1}`);
    return labels.get(secret) ?? '';
  };
  const passedOver: string[] = [];
  const inConfigs = ({ name }: ConfigFile): boolean =>
    name.split('/').slice(0, -1).some(isConfigsFolder);
  const hasConfigs = files.some((file) => inConfigs(file) && isConfig(file));
  const readable = files.filter((file) => {
    // Beside a lab's configs folder lie notes and saved output, which may quote a configuration.
    const isNote = hasConfigs && !inConfigs(file) && /\.(txt|log|out)$/i.test(file.name);
    const other = otherVendorOf(file);
    if (isNote || !isConfig(file)) passedOver.push(file.name);
    else if (other === undefined) return true;
    else
      omissions.add(
        file.name,
        `left out: this is a configuration of ${other}, and Backhoe reads only FRR's.`,
      );
    return false;
  });
  const byVendor = Map.groupBy(readable, (file) => VENDORS.find((each) => each.recognises(file)));
  const devices = [...byVendor].flatMap(
    ([vendor, own]) =>
      vendor?.read(own, { omissions, labelOf }, (name) => passedOver.push(name)) ?? [],
  );
  if (devices.length === 0) {
    const [why = "there is no router's configuration here. Backhoe reads FRR's."] =
      omissions.sentences();
    throw new InputError('', why.replace('left out: ', ''));
  }
  const warnings: string[] = [];
  const assembly = inferNetwork(devices, options, omissions, (sentence) => warnings.push(sentence));
  const unread = `Passed over ${count(passedOver.length, 'file')} that no router loads: ${some(passedOver, 8)}.`;
  return {
    ...assembly,
    warnings: [...omissions.sentences(), ...(passedOver.length > 0 ? [unread] : []), ...warnings],
  };
}
