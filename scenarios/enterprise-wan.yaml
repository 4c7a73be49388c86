version: 2
name: Enterprise WAN
description: >-
  Larkmoor Tools is an imaginary manufacturer with data centres in Chicago and Dallas, in OSPF's
  backbone. Its eastern plants are a stub area that hears only a default route. The west is an NSSA,
  where Denver brings in a supplier's network. Both reach the backbone as one range each, over a
  carrier's Ethernet that gives no loss of signal. At 00:30 Cleveland's circuit is cut, and BFD
  notices within a second. At 01:30 Denver's is cut, which has no BFD, and traffic is lost for half a
  minute. At 03:00 Chicago loses its Internet line, and Dallas's default route takes over.
tryThis: >-
  Cut Dayton's circuit to Detroit. A floating static route brings in its slow LTE line, which drops
  data and keeps the calls, since they have priority.
strategy: { id: configured }
duration: 240

nodes:
  - id: chi-core1
    site: Chicago
    lat: 41.88
    lon: -87.66
    config:
      interfaces:
        Loopback0: { address: 10.0.255.1/32 }
        Vlan100: { address: 10.0.10.1/24, description: ERP servers, ospf: &lan { passive: true } }
        Te1/0/8: { address: 192.0.2.2/30, description: Internet }
        Te1/0/3: { address: 10.1.254.10/31, ospf: { area: 1 } }
        Gi1/0/1:
          address: 10.1.254.0/31
          <<: &east-circuit { ospf: { area: 1 }, bfd: { enabled: true } }
      # Unused addresses of the company's own must not follow the default route out, and come back.
      staticRoutes: { 0.0.0.0/0: [{ via: 192.0.2.1 }], 10.0.0.0/8: &discard [{ discard: true }] }
      ospf:
        area: 0
        areas: &east-border
          1: { type: stub, noSummary: true, ranges: [{ prefix: 10.1.0.0/16 }] }
        defaultRoute: { originate: if-present, metric: 10 }

  - id: chi-core2
    site: Chicago
    lat: 41.85
    lon: -87.62
    config:
      interfaces:
        Loopback0: { address: 10.0.255.2/32 }
        Vlan200: { address: 10.0.20.1/24, description: Call managers, ospf: *lan }
        Gi1/0/1: { address: 10.1.254.2/31, <<: *east-circuit }
        Te1/0/3: { ospf: { area: 1 } }
        Tunnel10: { address: 10.0.253.0/31, description: Dayton over LTE, ospf: *lan }
      # Dayton's way back. It stays out of the table while OSPF has the subnet.
      staticRoutes: { 10.1.40.0/24: [{ via: 10.0.253.1, preference: 250 }] }
      ospf:
        area: 0
        areas: *east-border
        redistribute: [{ source: static, metricType: 1 }]

  - id: dal-core1
    site: Dallas
    lat: 32.79
    lon: -96.82
    config:
      interfaces:
        Loopback0: { address: 10.0.255.3/32 }
        Te1/0/3: { address: 10.2.254.6/31, ospf: { area: 2 } }
        Gi1/0/1: { address: 10.2.254.0/31, ospf: { area: 2 } }
      ospf:
        area: 0
        areas: &west-border
          2: { type: nssa, noSummary: true, ranges: [{ prefix: 10.2.0.0/16 }] }

  - id: dal-core2
    site: Dallas
    lat: 32.76
    lon: -96.78
    config:
      interfaces:
        Loopback0: { address: 10.0.255.4/32 }
        Vlan100: { address: 10.0.30.1/24, description: Backup servers, ospf: *lan }
        Te1/0/8: { address: 192.0.2.6/30, description: Internet }
        Te1/0/3: { ospf: { area: 2 } }
        Gi1/0/1: { address: 10.2.254.2/31, ospf: { area: 2 }, bfd: { enabled: true } }
      staticRoutes: { 0.0.0.0/0: [{ via: 192.0.2.5 }], 10.0.0.0/8: *discard }
      ospf: { area: 0, areas: *west-border, defaultRoute: { originate: if-present, metric: 50 } }

  - id: det-wan1
    label: Detroit
    lat: 42.33
    lon: -83.05
    config:
      interfaces:
        Loopback0: { address: 10.1.255.1/32 }
        Vlan10: { address: 10.1.10.1/24, ospf: *lan }
        Gi0/0/0: *east-circuit
        Gi0/0/1: { address: 10.1.254.4/31 }
        Gi0/0/2: { address: 10.1.254.8/31 }
      ospf: &east { area: 1, areas: { 1: { type: stub } } }

  - id: cle-wan1
    label: Cleveland
    lat: 41.5
    lon: -81.69
    config:
      interfaces:
        Loopback0: { address: 10.1.255.2/32 }
        Vlan10: { address: 10.1.20.1/24, ospf: *lan }
        Gi0/0/0: *east-circuit
        Gi0/0/1: { address: 10.1.254.6/31 }
      ospf: *east

  - id: buf-wan1
    label: Buffalo
    lat: 42.89
    lon: -78.88
    config:
      interfaces:
        Loopback0: { address: 10.1.255.3/32 }
        Vlan10: { address: 10.1.30.1/24, ospf: *lan }
      ospf: *east

  - id: day-wan1
    label: Dayton
    lat: 39.76
    lon: -84.19
    config:
      interfaces:
        Loopback0: { address: 10.1.255.4/32, ospf: { area: 1 } }
        Vlan10: { address: 10.1.40.1/24, ospf: { area: 1, passive: true } }
        Gi0/0/0: { ospf: { area: 1 } }
      staticRoutes: { 0.0.0.0/0: [{ via: 10.0.253.0, preference: 250 }] }
      ospf: { areas: { 1: { type: stub } } }

  - id: den-wan1
    label: Denver
    lat: 39.74
    lon: -104.99
    config:
      interfaces:
        Loopback0: { address: 10.2.255.1/32 }
        Vlan10: { address: 10.2.10.1/24, ospf: *lan }
        Gi0/0/1: { address: 10.2.254.4/31 }
        Gi0/0/3: { address: 192.0.2.9/30, description: Supplier }
      staticRoutes: { 203.0.113.0/24: [{ via: 192.0.2.10 }] }
      ospf:
        <<: &west { area: 2, areas: { 2: { type: nssa } } }
        redistribute: [{ source: static, metricType: 1 }]

  - id: abq-wan1
    label: Albuquerque
    lat: 35.08
    lon: -106.65
    config:
      interfaces:
        Loopback0: { address: 10.2.255.2/32 }
        Vlan10: { address: 10.2.20.1/24, ospf: *lan }
        Gi0/0/0: { bfd: { enabled: true } }
      ospf: *west

  - id: supplier
    label: Supplier
    role: peer
    lat: 41.14
    lon: -104.82
    config:
      noLoopback: true
      interfaces: { lan0: { address: 203.0.113.1/24 } }
      staticRoutes: { 10.0.0.0/8: [{ via: 192.0.2.9 }] }

  - id: internet
    label: The Internet
    role: transit
    lat: 36.16
    lon: -86.78
    config:
      noLoopback: true
      interfaces: { cloud0: { address: 198.51.100.1/24, description: Cloud services } }
      staticRoutes: { 10.0.0.0/8: [{ via: 192.0.2.2 }, { via: 192.0.2.6, preference: 10 }] }

# prettier-ignore
links:
  - { id: chi, from: chi-core1, to: chi-core2, <<: &in-site { fromInterface: Te1/0/1, toInterface: Te1/0/1, capacity: 10G, delay: 0.02ms, metric: 1 } }
  - { id: dal, from: dal-core1, to: dal-core2, <<: *in-site }
  # A border router discards what its range covers and it cannot reach within the area. These links keep it in touch.
  - { id: chi-area-1, from: chi-core1, to: chi-core2, <<: &in-area { <<: *in-site, fromInterface: Te1/0/3, toInterface: Te1/0/3 } }
  - { id: dal-area-2, from: dal-core1, to: dal-core2, <<: *in-area }
  - { id: chi-dal-1, from: chi-core1, to: dal-core1, <<: &wave { fromInterface: Te1/0/2, toInterface: Te1/0/2, capacity: 10G, delay: 10ms, metric: 10 } }
  - { id: chi-dal-2, from: chi-core2, to: dal-core2, <<: *wave }
  - { id: cleveland-circuit, from: chi-core1, fromInterface: Gi1/0/1, to: cle-wan1, delay: 5ms, <<: &carrier { toInterface: Gi0/0/0, capacity: 1G, metric: 100, signal: false } }
  - { id: detroit-circuit, from: chi-core2, fromInterface: Gi1/0/1, to: det-wan1, delay: 4ms, <<: *carrier }
  - { id: denver-circuit, from: dal-core1, fromInterface: Gi1/0/1, to: den-wan1, delay: 9ms, <<: *carrier }
  - { id: albuquerque-circuit, from: dal-core2, fromInterface: Gi1/0/1, to: abq-wan1, delay: 8ms, <<: *carrier }
  - { id: det-buf, from: det-wan1, fromInterface: Gi0/0/1, to: buf-wan1, toInterface: Gi0/0/1, capacity: 1G, delay: 3ms, metric: 50 }
  - { id: cle-buf, from: cle-wan1, fromInterface: Gi0/0/1, to: buf-wan1, toInterface: Gi0/0/0, capacity: 1G, delay: 2ms, metric: 50 }
  - { id: dayton-circuit, from: det-wan1, fromInterface: Gi0/0/2, to: day-wan1, toInterface: Gi0/0/0, capacity: 200M, delay: 2ms, metric: 500 }
  - { id: dayton-lte, from: chi-core2, fromInterface: Tunnel10, to: day-wan1, toInterface: Tunnel10, capacity: 40M, delay: 30ms, metric: 2500 }
  - { id: den-abq, from: den-wan1, fromInterface: Gi0/0/1, to: abq-wan1, toInterface: Gi0/0/1, capacity: 1G, delay: 4ms, metric: 100 }
  - { id: supplier-line, from: den-wan1, fromInterface: Gi0/0/3, to: supplier, toInterface: wan0, capacity: 500M, delay: 1ms }
  - { id: chicago-internet, from: chi-core1, fromInterface: Te1/0/8, to: internet, toInterface: xe-0/0/1, capacity: 2G, delay: 5ms }
  - { id: dallas-internet, from: dal-core2, fromInterface: Te1/0/8, to: internet, toInterface: xe-0/0/2, capacity: 2G, delay: 7ms }

demands:
  - { id: erp-detroit, from: chi-core1, to: 10.1.10.0/24, rate: 220M }
  - { id: erp-cleveland, from: chi-core1, to: 10.1.20.0/24, rate: 180M }
  - { id: erp-buffalo, from: chi-core1, to: 10.1.30.0/24, rate: 110M }
  - { id: erp-dayton, from: chi-core1, to: 10.1.40.0/24, rate: 70M }
  - { id: erp-denver, from: chi-core1, to: 10.2.10.0/24, rate: 260M }
  - { id: erp-albuquerque, from: chi-core1, to: 10.2.20.0/24, rate: 120M }
  - { id: cloud-detroit, from: internet, to: 10.1.10.0/24, rate: 140M }
  - { id: cloud-cleveland, from: internet, to: 10.1.20.0/24, rate: 120M }
  - { id: cloud-denver, from: internet, to: 10.2.10.0/24, rate: 200M }
  - { id: cloud-chicago, from: internet, to: 10.0.10.0/24, rate: 500M }
  - { id: upload-buffalo, from: buf-wan1, to: 198.51.100.0/24, rate: 90M }
  - { id: upload-denver, from: den-wan1, to: 198.51.100.0/24, rate: 110M }
  - { id: drawings-cleveland, from: cle-wan1, to: 10.0.10.0/24, rate: 240M }
  - { id: orders, from: chi-core1, to: 203.0.113.0/24, rate: 60M }
  - { id: replication, from: Chicago, to: 10.0.30.0/24, rate: 6G }
  - { id: calls-cleveland, from: cle-wan1, to: 10.0.20.0/24, rate: 20M, priority: high }
  - { id: calls-denver, from: den-wan1, to: 10.0.20.0/24, rate: 20M, priority: high }
  - { id: calls-from-dayton, from: day-wan1, to: 10.0.20.0/24, rate: 6M, priority: high }
  - { id: calls-to-dayton, from: chi-core2, to: 10.1.40.0/24, rate: 6M, priority: high }

events:
  - { at: 30, type: link-down, link: cleveland-circuit }
  - { at: 60, type: link-up, link: cleveland-circuit }
  - { at: 90, type: link-down, link: denver-circuit }
  - { at: 150, type: link-up, link: denver-circuit }
  - { at: 180, type: link-down, link: chicago-internet }
