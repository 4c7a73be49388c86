// From routers, each as it sees itself, to a checked scenario. Nothing here knows a vendor.
import { layOut } from '../../../graph/layout.ts';
import { checkRouterSettings } from '../../../protocols/router-settings.ts';
import { quote } from '../../../model/errors.ts';
import { checkCount, scenarioSchema, type Scenario } from '../../../model/scenario.ts';
import { checkSchema, FieldError } from '../../../model/schema-check.ts';
import { formatRate, formatTime } from '../../../model/units.ts';
import { parseScenario } from '../../../model/validate.ts';
import { warnOfParts, type Assembly } from '../../assemble/assemble.ts';
import { DEFAULT_CAPACITY_BPS } from '../../assemble/links.ts';
import type { Warn } from '../../draft.ts';
import { count, some } from '../../wording.ts';
import type { Device } from '../device.ts';
import type { Omissions } from '../omissions.ts';
import { markHosts } from './hosts.ts';
import { completeInterfaces, DELAY_SECONDS, linksOf } from './links.ts';
import { resolveNeighbors } from './neighbors.ts';
import { mendNextHops } from './next-hops.ts';
import { rolesOf } from './roles.ts';
import { sharedSubnets } from './subnets.ts';
import { interiorTraffic } from './traffic.ts';

export interface NetworkOptions {
  name?: string;
  /** For links with no bandwidth at either end. */
  defaultCapacityBps?: number;
  /** Makes up traffic among the routers. */
  generateTraffic?: boolean;
}

export function inferNetwork(
  devices: readonly Device[],
  options: NetworkOptions,
  omissions: Omissions,
  warn: Warn,
): Assembly {
  checkCount('nodes', devices.length);
  checkHostnames(devices);
  const subnets = sharedSubnets(devices, omissions);
  const { defaultCapacityBps = DEFAULT_CAPACITY_BPS, name = 'Routers' } = options;
  const { links, defaulted } = linksOf(subnets, defaultCapacityBps);
  resolveNeighbors(devices, omissions);
  const onLinks = new Set([...subnets.values()].flat().map(({ own }) => own));
  for (const device of devices) completeInterfaces(device, onLinks);
  const { roles, outside } = rolesOf(devices, subnets.values());
  const points = layOut({ nodes: devices.map(({ hostname }) => ({ id: hostname })), links });
  const nodes = devices.map((device, at) => ({
    id: device.hostname,
    ...points[at],
    ...(roles.get(device) && { role: roles.get(device) }),
    config: device.config,
  }));

  const scenario = placing(devices, links, () => {
    const written = checkSchema(scenarioSchema, {
      version: 2,
      name,
      configured: true,
      nodes,
      links,
    });
    mendNextHops(written, devices, omissions);
    const checked = parseScenario(written);
    checkRouterSettings(checked);
    return checked;
  });
  for (const { config = {} } of scenario.nodes) markHosts(config);

  if (defaulted.length > 0) {
    const which =
      defaulted.length === links.length
        ? 'any link'
        : `${count(defaulted.length, 'link')} (${some(defaulted)})`;
    warn(
      `No bandwidth is given for ${which}: used the default of ${formatRate(defaultCapacityBps)}.`,
    );
  }
  warn(
    `Configurations give no places or distances: the routers were laid out automatically, and each link takes ${formatTime(DELAY_SECONDS)}.`,
  );
  warnOfParts(scenario, warn);
  if (options.generateTraffic) {
    const own = devices.filter((device) => !outside.has(device)).map(({ hostname }) => hostname);
    scenario.demands = interiorTraffic(scenario, new Set(own), warn);
  }
  return { scenario, defaultCapacityBps: defaulted.length > 0 ? defaultCapacityBps : undefined };
}

function checkHostnames(devices: readonly Device[]): void {
  for (const [first, second] of Map.groupBy(devices, ({ hostname }) => hostname).values()) {
    if (second)
      throw second.fault(second.place, `another router has this hostname (${first.place}).`);
  }
}

/** Points a fault in the scenario at the router, the file and the line that it came from. */
function placing(
  devices: readonly Device[],
  links: Scenario['links'],
  check: () => Scenario,
): Scenario {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [list, index, field, ...within] = error.path;
    let [device, path]: [Device | undefined, PropertyKey[]] = [devices[Number(index)], within];
    if (list === 'links') {
      const side = field === 'toInterface' ? 'to' : 'from';
      const link = links[Number(index)];
      device = devices.find(({ hostname }) => hostname === link[side]);
      path = ['interfaces', link[`${side}Interface`] ?? ''];
    } else if (list !== 'nodes') throw error;
    if (!device) throw error;
    const key = path.findLast((each) => typeof each === 'string');
    const subject = /^(must|may|needs|is) /.test(error.reason) ? `${quote(key)} ` : '';
    throw device.fault(device.placeOf(path), subject + error.reason.replace(/(?<![.?])$/, '.'));
  }
}
