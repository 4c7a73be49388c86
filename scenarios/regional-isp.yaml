version: 2
name: Regional ISP
description: >-
  Tarnwater Broadband (AS 64500) is an imaginary ISP in the north of England, with two routers in
  each of five cities, OSPF inside, and route reflectors in Manchester and Leeds. It prefers
  customers to the exchange, and the exchange to its two transits. At 01:00 the exchange port fails,
  and the evening's video comes in by the smaller transit and fills it: BGP does not look at load.
  At 03:30 a customer leaks a full table, and maximum-prefix closes its session.
tryThis: >-
  When Corvid's port overflows at 01:00, shut that link down. The video then comes in through
  Halyard, which has room for it.
strategy: { id: configured }
duration: 300

# Communities say where a route was learned: 64500:1 our own, 64500:100 a customer, 64500:200 the
# exchange, 64500:300 a transit. A customer sends 64500:80 to ask for a line to be its backup.
nodes:
  - id: man-cr1
    site: Manchester
    lat: 53.47
    lon: -2.26
    config:
      interfaces:
        lo0: { address: 10.255.0.1/32 }
        et-0/0/7: { address: 100.64.2.1/31, description: Mersey IX }
      staticRoutes:
        192.0.2.0/24: &aggregate [{ discard: true }]
        192.0.2.0/27: &hosts [{ discard: true, hosts: true }]
      ospf: &ospf { area: 0 }
      bgp:
        as: 64500
        networks:
          - &our-block { prefix: 192.0.2.0/24, routeMap: OURS }
          - { prefix: 192.0.2.0/27 }
        neighbors:
          10.255.0.3: &internal { remoteAs: 64500, updateSource: lo0, nextHopSelf: true }
          <<: &clients
            10.255.0.2: &client { <<: *internal, reflectorClient: true }
            10.255.0.4: *client
            10.255.0.5: *client
            10.255.0.6: *client
            10.255.0.7: *client
            10.255.0.8: *client
            10.255.0.9: *client
            10.255.0.10: *client
          100.64.2.0:
            remoteAs: 64498
            description: Mersey IX
            import: { routeMap: EXCHANGE-IN }
            export: { routeMap: UPSTREAM-OUT }
            maximumPrefix: { limit: 150000 }
      policy:
        prefixLists:
          BOGONS: &bogons
            - { action: permit, prefix: 10.0.0.0/8, le: 32 }
            - { action: permit, prefix: 192.0.2.0/24, le: 32 }
            - { action: permit, prefix: 0.0.0.0/0, ge: 25 }
        communityLists:
          ANNOUNCE: &announce
            - { action: permit, communities: ['64500:1'] }
            - { action: permit, communities: ['64500:100'] }
        routeMaps:
          OURS: &ours [{ seq: 10, action: permit, set: { communities: ['64500:1'] } }]
          EXCHANGE-IN:
            - &no-bogons { seq: 10, action: deny, match: { prefixList: BOGONS } }
            - { seq: 20, action: permit, set: { localPreference: 200, communities: ['64500:200'] } }
          UPSTREAM-OUT: &upstream-out
            - { seq: 10, action: permit, match: { communityList: ANNOUNCE } }

  - id: man-cr2
    site: Manchester
    lat: 53.46
    lon: -2.22
    config:
      interfaces:
        lo0: { address: 10.255.0.2/32 }
        et-0/0/7: { address: 100.64.0.1/31, description: Corvid Transit }
      staticRoutes: { 192.0.2.0/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [{ prefix: 192.0.2.0/27 }]
        neighbors:
          <<: &reflectors { 10.255.0.1: *internal, 10.255.0.3: *internal }
          100.64.0.0:
            remoteAs: 64496
            description: Corvid Transit
            <<: &transit
              import: { routeMap: TRANSIT-IN }
              export: { routeMap: UPSTREAM-OUT }
              maximumPrefix: { limit: 1200000 }
      policy: &transit-policy
        prefixLists: { BOGONS: *bogons }
        communityLists: { ANNOUNCE: *announce }
        routeMaps:
          TRANSIT-IN:
            - *no-bogons
            - { seq: 20, action: permit, set: { localPreference: 100, communities: ['64500:300'] } }
          UPSTREAM-OUT: *upstream-out

  - id: lds-cr1
    site: Leeds
    lat: 53.8
    lon: -1.56
    config:
      interfaces: { lo0: { address: 10.255.0.3/32 } }
      staticRoutes: { 192.0.2.0/24: *aggregate, 192.0.2.32/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [*our-block, { prefix: 192.0.2.32/27 }]
        neighbors: { 10.255.0.1: *internal, <<: *clients }
      policy: { routeMaps: { OURS: *ours } }

  - id: lds-cr2
    site: Leeds
    lat: 53.78
    lon: -1.52
    config:
      interfaces:
        lo0: { address: 10.255.0.4/32 }
        et-0/0/7: { address: 100.64.1.1/31, description: Halyard Networks }
      staticRoutes: { 192.0.2.32/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [{ prefix: 192.0.2.32/27 }]
        neighbors:
          <<: *reflectors
          100.64.1.0: { remoteAs: 64497, description: Halyard Networks, <<: *transit }
      policy: *transit-policy

  - id: ncl-pe1
    site: Newcastle
    lat: 54.97
    lon: -1.6
    config:
      interfaces:
        lo0: { address: 10.255.0.5/32 }
        xe-0/1/0: { address: 100.64.10.0/31, description: Teesmouth University }
      staticRoutes: { 192.0.2.64/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [{ prefix: 192.0.2.64/27 }]
        neighbors:
          <<: *reflectors
          100.64.10.1: &university
            remoteAs: 64510
            description: Teesmouth University
            import: { prefixList: AS64510, routeMap: CUSTOMER-IN }
            export: { routeMap: CUSTOMER-OUT }
            maximumPrefix: { limit: 20 }
      policy: &university-policy
        prefixLists:
          BOGONS: *bogons
          AS64510: [{ action: permit, prefix: 198.51.100.0/24 }]
        communityLists: &customer-communities
          BACKUP: [{ action: permit, communities: ['64500:80'] }]
          FULL-TABLE: [{ action: permit, regex: '64500:(1|100|200|300)_' }]
        routeMaps: &customer-maps
          CUSTOMER-IN:
            - *no-bogons
            - seq: 20
              action: permit
              match: { communityList: BACKUP }
              set: { localPreference: 280, communities: ['64500:100'] }
            - { seq: 30, action: permit, set: { localPreference: 300, communities: ['64500:100'] } }
          CUSTOMER-OUT: [{ seq: 10, action: permit, match: { communityList: FULL-TABLE } }]

  - id: ncl-pe2
    site: Newcastle
    lat: 54.99
    lon: -1.64
    config:
      interfaces: { lo0: { address: 10.255.0.6/32 } }
      staticRoutes: { 192.0.2.64/27: *hosts }
      ospf: *ospf
      bgp: { as: 64500, networks: [{ prefix: 192.0.2.64/27 }], neighbors: *reflectors }

  - id: hul-pe1
    site: Hull
    lat: 53.76
    lon: -0.35
    config:
      interfaces:
        lo0: { address: 10.255.0.7/32 }
        xe-0/1/0: { address: 100.64.10.2/31, description: Teesmouth University (backup) }
      staticRoutes: { 192.0.2.96/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [{ prefix: 192.0.2.96/27 }]
        neighbors: { <<: *reflectors, 100.64.10.3: *university }
      policy: *university-policy

  # Wolds Hosting has no prefix list, so only its limit stands between a leak and the network.
  - id: hul-pe2
    site: Hull
    lat: 53.74
    lon: -0.32
    config:
      interfaces:
        lo0: { address: 10.255.0.8/32 }
        xe-0/1/0: { address: 100.64.11.0/31, description: Wolds Hosting }
      staticRoutes: { 192.0.2.96/27: *hosts }
      ospf: *ospf
      bgp:
        as: 64500
        networks: [{ prefix: 192.0.2.96/27 }]
        neighbors:
          <<: *reflectors
          100.64.11.1:
            remoteAs: 64511
            description: Wolds Hosting
            import: { routeMap: CUSTOMER-IN }
            export: { routeMap: CUSTOMER-OUT }
            maximumPrefix: { limit: 50 }
      policy:
        prefixLists: { BOGONS: *bogons }
        communityLists: *customer-communities
        routeMaps: *customer-maps

  - id: car-pe1
    site: Carlisle
    lat: 54.88
    lon: -2.94
    config:
      interfaces: { lo0: { address: 10.255.0.9/32 } }
      <<: &carlisle
        staticRoutes: { 192.0.2.128/27: *hosts }
        ospf: *ospf
        bgp: { as: 64500, networks: [{ prefix: 192.0.2.128/27 }], neighbors: *reflectors }

  - id: car-pe2
    site: Carlisle
    lat: 54.9
    lon: -2.91
    config: { interfaces: { lo0: { address: 10.255.0.10/32 } }, <<: *carlisle }

  # The neighbouring networks are one router each.
  - id: corvid
    label: Corvid Transit
    role: transit
    lat: 52.58
    lon: -2.7
    config:
      interfaces:
        Fo0/0/0/1: { address: 100.64.0.0/31 }
        FH0/0/0/2: { address: 100.64.20.1/31 }
        Hu0/0/0/3: { address: 100.64.22.0/31 }
      bgp:
        as: 64496
        neighbors:
          100.64.0.1: { remoteAs: 64500 }
          100.64.20.0: { remoteAs: 65550 }
          100.64.22.1: { remoteAs: 64499 }

  - id: halyard
    label: Halyard Networks
    role: transit
    lat: 52.8
    lon: -0.65
    config:
      interfaces:
        Hu0/0/0/1: { address: 100.64.1.0/31 }
        FH0/0/0/2: { address: 100.64.21.1/31 }
        Te0/0/0/3: { address: 100.64.23.0/31 }
      bgp:
        as: 64497
        neighbors:
          100.64.1.1: { remoteAs: 64500 }
          100.64.21.0: { remoteAs: 65550 }
          100.64.23.1: { remoteAs: 64511, import: { prefixList: AS64511 } }
      policy: { prefixLists: { AS64511: [{ action: permit, prefix: 203.0.113.0/24 }] } }

  # Three prefixes stand for a full table.
  - id: internet
    label: The Internet
    role: transit
    lat: 52.5
    lon: -1.6
    config:
      interfaces:
        FH0/0/0/1: { address: 100.64.20.0/31 }
        FH0/0/0/2: { address: 100.64.21.0/31 }
      staticRoutes: { 198.18.0.0/17: *hosts, 198.18.128.0/17: *hosts, 198.19.0.0/17: *hosts }
      bgp:
        as: 65550
        maximumPaths: 2
        multipathRelax: true
        networks:
          - { prefix: 198.18.0.0/17, count: 410000 }
          - { prefix: 198.18.128.0/17, count: 330000 }
          - { prefix: 198.19.0.0/17, count: 220000 }
        neighbors:
          100.64.20.1: { remoteAs: 64496 }
          100.64.21.1: { remoteAs: 64497 }

  - id: mersey-ix
    label: Mersey IX
    role: exchange
    lat: 53.4
    lon: -3.45
    config:
      interfaces:
        Ethernet1/1: { address: 100.64.2.0/31 }
        Ethernet2/1: { address: 100.64.24.0/31 }
      bgp:
        as: 64498
        neighbors:
          100.64.2.1: { remoteAs: 64500 }
          100.64.24.1: { remoteAs: 64499 }

  - id: reelwave
    label: Reelwave Video
    role: peer
    lat: 52.92
    lon: -4.1
    config:
      interfaces:
        Ethernet1/1: { address: 100.64.24.1/31 }
        Ethernet2/1: { address: 100.64.22.1/31 }
      staticRoutes: { 198.19.128.0/20: *hosts }
      bgp:
        as: 64499
        networks: [{ prefix: 198.19.128.0/20, count: 300 }]
        neighbors:
          100.64.24.0:
            remoteAs: 64498
            import: { routeMap: PREFER }
            export: &only-own { asPathList: OWN }
          100.64.22.0: { remoteAs: 64496, export: *only-own }
      policy:
        asPathLists: &own-routes { OWN: [{ action: permit, regex: ^$ }] }
        routeMaps:
          PREFER: &prefer [{ seq: 10, action: permit, set: { localPreference: 200 } }]

  - id: teesmouth
    label: Teesmouth University
    role: customer
    lat: 54.5
    lon: -0.62
    config:
      interfaces:
        Te0/1/0: { address: 100.64.10.1/31 }
        Te0/1/1: { address: 100.64.10.3/31 }
      staticRoutes: { 198.51.100.0/24: *hosts }
      bgp:
        as: 64510
        networks: [{ prefix: 198.51.100.0/24 }]
        neighbors:
          100.64.10.0: { remoteAs: 64500, import: { routeMap: PREFER }, export: *only-own }
          100.64.10.2: { remoteAs: 64500, export: { <<: *only-own, routeMap: BACKUP } }
      policy:
        asPathLists: *own-routes
        routeMaps:
          PREFER: *prefer
          BACKUP: [{ seq: 10, action: permit, set: { communities: ['64500:80'] } }]

  - id: wolds
    label: Wolds Hosting
    role: customer
    lat: 53.15
    lon: 0.15
    config:
      interfaces:
        Te0/1/0: { address: 100.64.11.1/31 }
        Te0/1/1: { address: 100.64.23.1/31 }
      staticRoutes: { 203.0.113.0/24: *hosts }
      bgp:
        as: 64511
        networks: [{ prefix: 203.0.113.0/24 }]
        neighbors:
          100.64.11.0: { remoteAs: 64500, export: *only-own }
          100.64.23.0: { remoteAs: 64497, export: *only-own }
      policy: { asPathLists: *own-routes }

# prettier-ignore
links:
  - { id: man, from: man-cr1, to: man-cr2, <<: &in-site { fromInterface: et-0/0/0, toInterface: et-0/0/0, capacity: 100G, delay: 0.02ms, metric: 1 } }
  - { id: lds, from: lds-cr1, to: lds-cr2, <<: *in-site }
  - { id: ncl, from: ncl-pe1, to: ncl-pe2, <<: *in-site }
  - { id: hul, from: hul-pe1, to: hul-pe2, <<: *in-site }
  - { id: car, from: car-pe1, to: car-pe2, <<: *in-site }
  - { id: man-lds-1, from: man-cr1, fromInterface: et-0/0/1, to: lds-cr1, toInterface: et-0/0/1, capacity: 100G, delay: 0.4ms, metric: 10 }
  - { id: man-lds-2, from: man-cr2, fromInterface: et-0/0/1, to: lds-cr2, toInterface: et-0/0/1, capacity: 100G, delay: 0.5ms, metric: 11 }
  - { id: lds-ncl, from: lds-cr1, fromInterface: et-0/0/2, to: ncl-pe2, toInterface: et-0/0/1, capacity: 100G, delay: 0.8ms, metric: 16 }
  - { id: lds-hul, from: lds-cr2, fromInterface: et-0/0/2, to: hul-pe2, toInterface: et-0/0/1, capacity: 40G, delay: 0.5ms, metric: 12 }
  - { id: hul-ncl, from: hul-pe1, fromInterface: et-0/0/1, to: ncl-pe1, toInterface: et-0/0/1, capacity: 40G, delay: 1.1ms, metric: 24 }
  - { id: ncl-car, from: ncl-pe2, fromInterface: et-0/0/2, to: car-pe2, toInterface: et-0/0/1, capacity: 40G, delay: 0.5ms, metric: 12 }
  - { id: car-man, from: car-pe1, fromInterface: et-0/0/1, to: man-cr1, toInterface: et-0/0/2, capacity: 40G, delay: 1ms, metric: 22 }
  - { id: corvid-port, from: man-cr2, fromInterface: et-0/0/7, to: corvid, toInterface: Fo0/0/0/1, capacity: 40G, delay: 0.3ms }
  - { id: halyard-port, from: lds-cr2, fromInterface: et-0/0/7, to: halyard, toInterface: Hu0/0/0/1, capacity: 100G, delay: 0.6ms }
  - { id: exchange-port, from: man-cr1, fromInterface: et-0/0/7, to: mersey-ix, toInterface: Ethernet1/1, capacity: 100G, delay: 0.3ms }
  - { id: teesmouth-main, from: ncl-pe1, fromInterface: xe-0/1/0, to: teesmouth, toInterface: Te0/1/0, capacity: 10G, delay: 0.3ms }
  - { id: teesmouth-backup, from: hul-pe1, fromInterface: xe-0/1/0, to: teesmouth, toInterface: Te0/1/1, capacity: 10G, delay: 0.7ms }
  - { id: wolds-port, from: hul-pe2, fromInterface: xe-0/1/0, to: wolds, toInterface: Te0/1/0, capacity: 10G, delay: 0.4ms }
  - { id: wolds-halyard, from: wolds, fromInterface: Te0/1/1, to: halyard, toInterface: Te0/0/0/3, capacity: 10G, delay: 0.3ms }
  - { id: corvid-internet, from: corvid, fromInterface: FH0/0/0/2, to: internet, toInterface: FH0/0/0/1, capacity: 400G, delay: 4ms }
  - { id: halyard-internet, from: halyard, fromInterface: FH0/0/0/2, to: internet, toInterface: FH0/0/0/2, capacity: 400G, delay: 4ms }
  - { id: reelwave-exchange, from: reelwave, fromInterface: Ethernet1/1, to: mersey-ix, toInterface: Ethernet2/1, capacity: 100G, delay: 0.3ms }
  - { id: reelwave-corvid, from: reelwave, fromInterface: Ethernet2/1, to: corvid, toInterface: Hu0/0/0/3, capacity: 100G, delay: 0.4ms }

demands:
  - { id: video-manchester, from: reelwave, to: 192.0.2.0/27, rate: 14G }
  - { id: video-leeds, from: reelwave, to: 192.0.2.32/27, rate: 11G }
  - { id: video-newcastle, from: reelwave, to: 192.0.2.64/27, rate: 7G }
  - { id: video-hull, from: reelwave, to: 192.0.2.96/27, rate: 4G }
  - { id: video-carlisle, from: reelwave, to: 192.0.2.128/27, rate: 2G }
  - { id: web-manchester, from: internet, to: 192.0.2.0/27, rate: 8G }
  - { id: web-leeds, from: internet, to: 192.0.2.32/27, rate: 6G }
  - { id: web-newcastle, from: internet, to: 192.0.2.64/27, rate: 4G }
  - { id: web-hull, from: internet, to: 192.0.2.96/27, rate: 2.5G }
  - { id: web-carlisle, from: internet, to: 192.0.2.128/27, rate: 1.5G }
  - { id: web-teesmouth, from: internet, to: 198.51.100.0/24, rate: 4G }
  - { id: upload-manchester, from: Manchester, to: 198.18.0.0/17, rate: 3G }
  - { id: upload-leeds, from: Leeds, to: 198.18.128.0/17, rate: 2.4G }
  - { id: upload-newcastle, from: Newcastle, to: 198.19.0.0/17, rate: 1.5G }
  - { id: upload-hull, from: Hull, to: 198.18.0.0/17, rate: 900M }
  - { id: upload-carlisle, from: Carlisle, to: 198.18.128.0/17, rate: 500M }
  - { id: upload-teesmouth, from: teesmouth, to: 198.19.0.0/17, rate: 2G }
  - { id: video-requests, from: Leeds, to: 198.19.128.0/20, rate: 600M }
  - { id: hosted-sites, from: wolds, to: 192.0.2.32/27, rate: 3G }
  - { id: hosted-backups, from: Leeds, to: 203.0.113.0/24, rate: 2G }
  - { id: voice, from: Newcastle, to: Manchester, rate: 200M, priority: high }

events:
  - { at: 60, type: link-down, link: exchange-port }
  - { at: 150, type: link-up, link: exchange-port }
  - at: 210
    type: configure
    author: Wolds Hosting
    comment: Tidy up the filters
    changes:
      - { node: wolds, config: { bgp: { neighbors: { 100.64.11.0: { export: null } } } } }
