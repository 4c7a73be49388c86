// Reads FRR's configurations, as `show running-config` prints them and as people type them.
import { InputError, quote } from '../../../model/errors.ts';
import { LineReader } from '../commands/read-lines.ts';
import { Device, type ConfigFile, type ReadContext, type Vendor } from '../device.ts';
import { readBgp } from './bgp.ts';
import { groupFiles, isDaemonName, isDaemonsFile, type RouterFiles } from './files.ts';
import { readInterfaces } from './interfaces.ts';
import { readIsis } from './isis.ts';
import { readLists } from './lists.ts';
import { readOspf } from './ospf.ts';
import type { FrrReading } from './reading.ts';
import { readRouteMaps } from './route-maps.ts';
import { readStaticRoutes } from './static-routes.ts';
import { TOP_MODE } from './syntax.ts';

const TELLING_LINE =
  /^[ \t]*(frr (version|defaults) \S+|hostname [^\s=:]+|int(erface)? [\w./:-]+|router (ospf|isis \S+|bgp \d+)|ip route \d[\d./]+ \S.*)[ \t]*$/m;
/** A terminal's prompt, before a command that was typed or at the end of its output. */
const PROMPT = /^[\w.@:~-]+(\([\w-]+\))?#[ \t]*/gm;

export const frr: Vendor = {
  recognises: (file) => TELLING_LINE.test(file.text.replace(PROMPT, '')) || isDaemonsFile(file),
  read: (files, context, passOver) =>
    groupFiles(files, passOver).map((router) => readRouter(router, context)),
};

function readRouter({ name, files, daemons }: RouterFiles, context: ReadContext): Device {
  const lines = new LineReader(TOP_MODE, context.omissions);
  const typed = (file: ConfigFile): ConfigFile => ({
    ...file,
    text: file.text.replace(PROMPT, ''),
  });
  for (const file of files) lines.read(typed(file));
  const { root, fault } = lines;

  // Each daemon's own file may call the router after the daemon.
  const names = root.all('hostname').filter((each) => !isDaemonName(each.text('name')));
  const named = names.length === 1 || files.length === 1 ? names.at(0) : undefined;
  const device = new Device(named?.text('name') ?? name, named?.place ?? files[0].name);
  if (files.length === 1 && names.length > 1) {
    const reason = `this is a second hostname, after ${quote(device.hostname)}. Give each router a file of its own.`;
    throw new InputError(names[1].place, reason);
  }
  if (fault) throw device.fault(fault.place, fault.reason);

  const runs = (daemon: string): boolean =>
    daemons === undefined || new RegExp(`^${daemon}=["']?yes`, 'm').test(daemons);
  const reading: FrrReading = { ...context, root, device, interfaces: [], runs };
  readInterfaces(reading);
  readStaticRoutes(reading);
  readLists(reading);
  readRouteMaps(reading);
  readOspf(reading);
  readIsis(reading);
  readBgp(reading);
  for (const { place, negated } of root.said('forwarding')) {
    if (negated) context.omissions.add(place, 'forwarding is off here, and was taken to be on.');
  }
  return device;
}
