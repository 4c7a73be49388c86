import { defineMode } from '../commands/mode.ts';
import { REDISTRIBUTED } from './reading.ts';

export const OSPF_INTERFACE_COMMANDS = {
  ospfArea: 'ip ospf area <area:id> [<*address:address>]',
  ospfCost: '[ip] ospf cost <value:1-65535>',
  ospfNetwork: '[ip] ospf network <type:!broadcast,point-to-point>',
  ospfPassive: 'ip ospf passive',
  ospfPriority: '[ip] ospf priority <value:0-255>',
  ospfHello: '[ip] ospf hello-interval <value:1-65535>',
  ospfDead: '[ip] ospf dead-interval (<value:1-65535> | minimal hello-multiplier <hellos:1-20>)',
  ospfAuthentication: 'ip ospf authentication [<type:null,message-digest>]',
  ospfPassword: '[ip] ospf authentication-key <secret>',
  ospfDigestKey: '[ip] ospf message-digest-key <*id:1-255> md5 <secret>',
  ospfBfd: 'ip ospf bfd [profile <profile>]',
};

const EXTERNAL = 'metric <metric:0-16777214> | metric-type <type:1-2> | route-map <map>';

export const OSPF_MODE = defineMode({
  commands: {
    routerId: '[ospf] router-id <id:address>',
    network: 'network <*prefix:prefix> area <area:id>',
    passiveDefault: 'passive-interface default',
    passive: 'passive-interface <*name>',
    reference: 'auto-cost reference-bandwidth <megabits:1-4294967>',
    areaType: 'area <*area:id> <type:stub,nssa> [no-summary]',
    translator: 'area <*area:id> nssa <role:translate-candidate,translate-never,translate-always>',
    filter: 'area <*area:id> filter-list prefix <name> <*way:!in,out>',
    accessFilter: 'area <*area:id> <*way:import-list,export-list> <name>',
    summary: 'summary-address <*prefix:prefix> [tag <tag:1-4294967295> | no-advertise]',
    defaultCost: 'area <*area:id> default-cost <value:0-16777215>',
    range:
      'area <*area:id> range <*prefix:prefix> {advertise | not-advertise | cost <cost:0-16777215>}',
    authentication: 'area <*area:id> authentication [<type:message-digest>]',
    redistribute: `redistribute ${REDISTRIBUTED} {${EXTERNAL}}`,
    defaultRoute: `default-information originate {always | ${EXTERNAL}}`,
    defaultMetric: 'default-metric <value:0-16777214>',
    distance: 'distance <value:1-255>',
    maximumPaths: 'maximum-paths <value:1-256>',
    maxMetric: 'max-metric router-lsa administrative',
    spfTimers: 'timers throttle spf <spfDelay:0-600000> <spfHold:0-600000> <spfMaxHold:0-600000>',
  },
  irrelevant: [
    '(log-adjacency-changes | capability opaque | proactive-arp | refresh timer | router-info | pce) ...',
    '[ospf] (write-multiplier | opaque-lsa | send-extra-data) ...',
    'ospf abr-type cisco',
    '(mpls-te | graceful-restart helper | max-metric router-lsa on-shutdown) ...',
  ],
  leftOut: { timers: ['aggregation timer ...'], unsupported: ['distance ospf ...'] },
});
