version: 2
name: IS-IS backbone
description: >-
  Kestrelink is an imaginary European carrier that runs IS-IS at level 2 over bundles of 100 Gb/s
  waves, with two routers in each of its four main cities. At 00:30 the first Amsterdam–Frankfurt
  bundle loses two of its four members. Its metric stays as it was, so it keeps its traffic and
  overflows. At 02:00 a third member fails, which is below the bundle's minimum: it goes down, IS-IS
  routes round it, and the loss ends. At 03:00 a Paris router sets its overload bit for maintenance.
tryThis: >-
  When the Amsterdam–Frankfurt bundle overflows at 00:30, drain it. Half a bundle does more harm than
  none.
strategy: { id: configured }
duration: 270

# prettier-ignore
nodes:
  - { id: ams-bb1, site: Amsterdam, lat: 52.36, lon: 4.93, config: { isis: &isis { area: '49.0001', level: level-2, allInterfaces: true }, interfaces: { lo0: { address: 192.0.2.1/32 } } } }
  - { id: ams-bb2, site: Amsterdam, lat: 52.33, lon: 4.97, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.2/32 } } } }
  - { id: lon-bb1, site: London, lat: 51.51, lon: -0.01, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.3/32 } } } }
  - { id: lon-bb2, site: London, lat: 51.48, lon: 0.03, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.4/32 } } } }
  - { id: par-bb1, site: Paris, lat: 48.86, lon: 2.35, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.5/32 } } } }
  - { id: par-bb2, site: Paris, lat: 48.83, lon: 2.39, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.6/32 } } } }
  - { id: fra-bb1, site: Frankfurt, lat: 50.11, lon: 8.71, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.7/32 } } } }
  - { id: fra-bb2, site: Frankfurt, lat: 50.08, lon: 8.75, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.8/32 } } } }
  - { id: ham-bb1, label: Hamburg, lat: 53.55, lon: 10.0, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.9/32 } } } }
  - { id: zrh-bb1, label: Zürich, lat: 47.38, lon: 8.54, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.10/32 } } } }
  - { id: mrs-bb1, label: Marseille, lat: 43.3, lon: 5.37, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.11/32 } } } }
  - { id: mil-bb1, label: Milan, lat: 45.47, lon: 9.17, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.12/32 } } } }
  - { id: vie-bb1, label: Vienna, lat: 48.21, lon: 16.37, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.13/32 } } } }
  - { id: ber-bb1, label: Berlin, lat: 52.52, lon: 13.4, config: { isis: *isis, interfaces: { lo0: { address: 192.0.2.14/32 } } } }

# A metric is ten for each millisecond.
# prettier-ignore
links:
  - { id: ams, from: ams-bb1, fromInterface: ae0, to: ams-bb2, toInterface: ae0, capacity: 800G, bundle: { members: 8, minimum: 2 }, delay: 0.02ms, metric: 1 }
  - { id: lon, from: lon-bb1, fromInterface: ae0, to: lon-bb2, toInterface: ae0, capacity: 800G, bundle: { members: 8, minimum: 2 }, delay: 0.02ms, metric: 1 }
  - { id: par, from: par-bb1, fromInterface: ae0, to: par-bb2, toInterface: ae0, capacity: 800G, bundle: { members: 8, minimum: 2 }, delay: 0.02ms, metric: 1 }
  - { id: fra, from: fra-bb1, fromInterface: ae0, to: fra-bb2, toInterface: ae0, capacity: 800G, bundle: { members: 8, minimum: 2 }, delay: 0.02ms, metric: 1 }
  - { id: ams-fra-1, from: ams-bb1, fromInterface: ae1, to: fra-bb1, toInterface: ae1, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 3ms, metric: 30 }
  - { id: ams-fra-2, from: ams-bb2, fromInterface: ae1, to: fra-bb2, toInterface: ae1, capacity: 600G, bundle: { members: 6, minimum: 2 }, delay: 3.4ms, metric: 30 }
  - { id: lon-ams-1, from: lon-bb1, fromInterface: ae1, to: ams-bb1, toInterface: ae2, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 3.2ms, metric: 32 }
  - { id: lon-ams-2, from: lon-bb2, fromInterface: ae1, to: ams-bb2, toInterface: ae2, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 3.6ms, metric: 32 }
  - { id: lon-par, from: lon-bb2, fromInterface: ae2, to: par-bb2, toInterface: ae1, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 3ms, metric: 30 }
  - { id: par-fra-1, from: par-bb1, fromInterface: ae1, to: fra-bb1, toInterface: ae2, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 4ms, metric: 40 }
  - { id: par-fra-2, from: par-bb2, fromInterface: ae2, to: fra-bb2, toInterface: ae2, capacity: 400G, bundle: { members: 4, minimum: 2 }, delay: 4.4ms, metric: 40 }
  - { id: ams-ham, from: ams-bb2, fromInterface: ae3, to: ham-bb1, toInterface: ae0, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 3.1ms, metric: 31 }
  - { id: ham-ber, from: ham-bb1, fromInterface: ae1, to: ber-bb1, toInterface: ae0, capacity: 200G, bundle: { members: 2 }, delay: 2ms, metric: 20 }
  - { id: ber-fra, from: ber-bb1, fromInterface: ae1, to: fra-bb2, toInterface: ae3, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 3.6ms, metric: 36 }
  - { id: ber-vie, from: ber-bb1, fromInterface: ae2, to: vie-bb1, toInterface: ae0, capacity: 200G, bundle: { members: 2 }, delay: 4.4ms, metric: 44 }
  - { id: fra-vie, from: fra-bb1, fromInterface: ae3, to: vie-bb1, toInterface: ae1, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 5ms, metric: 50 }
  - { id: fra-zrh, from: fra-bb2, fromInterface: ae4, to: zrh-bb1, toInterface: ae0, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 2.6ms, metric: 26 }
  - { id: zrh-mil, from: zrh-bb1, fromInterface: ae1, to: mil-bb1, toInterface: ae0, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 1.9ms, metric: 19 }
  - { id: mil-vie, from: mil-bb1, fromInterface: ae1, to: vie-bb1, toInterface: ae2, capacity: 200G, bundle: { members: 2 }, delay: 5.3ms, metric: 53 }
  - { id: mil-mrs, from: mil-bb1, fromInterface: ae2, to: mrs-bb1, toInterface: ae0, capacity: 200G, bundle: { members: 2 }, delay: 3.4ms, metric: 34 }
  - { id: par-mrs, from: par-bb1, fromInterface: ae2, to: mrs-bb1, toInterface: ae1, capacity: 300G, bundle: { members: 3, minimum: 2 }, delay: 5.4ms, metric: 54 }

demands:
  - { from: Amsterdam, to: Frankfurt, rate: 330G }
  - { from: Frankfurt, to: Amsterdam, rate: 260G }
  - { from: London, to: Frankfurt, rate: 70G }
  - { from: Frankfurt, to: London, rate: 60G }
  - { from: London, to: Amsterdam, rate: 170G }
  - { from: Amsterdam, to: London, rate: 150G }
  - { from: London, to: Paris, rate: 110G }
  - { from: Paris, to: London, rate: 90G }
  - { from: Paris, to: Frankfurt, rate: 150G }
  - { from: Frankfurt, to: Paris, rate: 130G }
  - { from: Amsterdam, to: Paris, rate: 50G }
  - { from: Paris, to: Amsterdam, rate: 40G }
  - { from: Amsterdam, to: ham-bb1, rate: 80G }
  - { from: ham-bb1, to: Amsterdam, rate: 30G }
  - { from: Amsterdam, to: ber-bb1, rate: 40G }
  - { from: ber-bb1, to: Amsterdam, rate: 20G }
  - { from: Frankfurt, to: ber-bb1, rate: 110G }
  - { from: ber-bb1, to: Frankfurt, rate: 50G }
  - { from: Frankfurt, to: vie-bb1, rate: 100G }
  - { from: vie-bb1, to: Frankfurt, rate: 50G }
  - { from: Amsterdam, to: vie-bb1, rate: 30G }
  - { from: vie-bb1, to: Amsterdam, rate: 20G }
  - { from: Frankfurt, to: zrh-bb1, rate: 60G }
  - { from: zrh-bb1, to: Frankfurt, rate: 40G }
  - { from: Frankfurt, to: mil-bb1, rate: 80G }
  - { from: mil-bb1, to: Frankfurt, rate: 50G }
  - { from: Paris, to: mrs-bb1, rate: 90G }
  - { from: mrs-bb1, to: Paris, rate: 110G }
  - { from: mrs-bb1, to: mil-bb1, rate: 60G }
  - { from: mil-bb1, to: mrs-bb1, rate: 40G }
  - { from: London, to: mrs-bb1, rate: 30G }
  - { from: mrs-bb1, to: London, rate: 40G }
  - { from: mil-bb1, to: vie-bb1, rate: 30G }
  - { from: vie-bb1, to: mil-bb1, rate: 30G }
  - { from: ber-bb1, to: vie-bb1, rate: 30G }
  - { from: vie-bb1, to: ber-bb1, rate: 20G }

events:
  - { at: 30, type: link-member-down, link: ams-fra-1, member: 1 }
  - { at: 30, type: link-member-down, link: ams-fra-1, member: 2 }
  - { at: 120, type: link-member-down, link: ams-fra-1, member: 3 }
  - { at: 180, type: node-drain, node: par-bb2 }
  - { at: 225, type: node-undrain, node: par-bb2 }
