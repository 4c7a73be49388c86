// Where a scenario's configurations have routing run.
import { formatPrefix, type Prefix } from '../address.ts';
import type { RouterConfig, WrittenConfig } from '../router-config.ts';
import type { Scenario } from '../scenario.ts';

export type Igp = 'ospf' | 'isis';
type AnyConfig = WrittenConfig | RouterConfig;

/** True if a router's configuration says anything of this IGP, apart from its settings. */
export function configuresIgp(config: AnyConfig | undefined, igp: Igp): boolean {
  if (!config) return false;
  return Boolean(config[igp]) || Object.values(config.interfaces ?? {}).some((each) => each[igp]);
}

/**
 * True if the routers' configurations say which protocols run where. Otherwise the network is only
 * drawn, and the strategy runs on every link.
 */
export function isConfigured({
  configured,
  nodes,
}: Pick<Scenario, 'configured' | 'nodes'>): boolean {
  return (
    configured === true ||
    nodes.some(
      ({ config }) => config?.bgp || configuresIgp(config, 'ospf') || configuresIgp(config, 'isis'),
    )
  );
}

/** The area in which an interface runs OSPF, if it does. `external`: it leads to another network. */
export function ospfAreaOf(
  { ospf, interfaces }: AnyConfig,
  { name, address }: { name: string; address: Prefix },
  external: boolean,
): number | undefined {
  const own = interfaces?.[name]?.ospf;
  const area = own?.addresses?.[formatPrefix(address)] ?? own?.area;
  if (area === 'none') return undefined;
  return area ?? (external ? undefined : ospf?.area);
}

export function runsIsis(
  { isis, interfaces }: AnyConfig,
  { name }: { name: string },
  external: boolean,
): boolean {
  if (!isis) return false;
  return Boolean(interfaces?.[name]?.isis?.enabled || (isis.allInterfaces && !external));
}
