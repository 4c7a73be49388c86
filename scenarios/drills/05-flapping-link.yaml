format: backhoe-drill
version: 1
id: flapping-link
title: Flapping link
level: 2
network: metro
skills: [alarms, protocols]
summary: A link that cannot make up its mind does more harm than a dead one.
briefing: >-
  This city network runs OSPF, with every site joined to two core routers. It has room for any one
  link to be lost. Lately the alarm list has been restless. Find what is disturbing the customers,
  make it stop, and name it.
lesson: >-
  Every failure loses traffic until routing has converged, and a flapping link fails again and
  again. It also drives SPF into back-off, so each round takes longer than the last. Make it stay
  out: shut or drain it, or turn on dampening, which does the same by itself for any link that keeps
  flapping.
duration: 420
strike: [25, 70]
tools: [drain, shut, metric, setting]
objectives:
  - { kind: protect, required: true }
  - { kind: restore, required: true }
  - { kind: diagnose }
  - { kind: no-harm }
  - { kind: verify }
hints:
  - One alarm keeps clearing and coming back. The "Outages" column of "show interfaces" counts them.
  - A link that stays down costs nothing here. "shut A B".
variants:
  - incident:
      - { at: 0, type: link-flap, link: c1-c2, period: 6, until: 600 }
    cause: { kind: flap, places: [c1-c2] }
    story: >-
      A dying optic took Core1–Core2 down every 6 seconds. Each time it came back, OSPF moved
      traffic onto it again, just in time for the next failure.
    solution:
      - { at: 35, command: show log Core1 }
      - { at: 70, command: shut Core1 Core2 }
      - { at: 85, command: cause flap Core1 Core2 }
      - { at: 100, command: ping Exchange Harbour }
  - incident:
      - { at: 0, type: link-flap, link: har-c2, period: 8, until: 600 }
    cause: { kind: flap, places: [har-c2] }
    story: >-
      A dying optic took Harbour–Core2 down every 8 seconds. Each time it came back, OSPF moved
      traffic onto it again, just in time for the next failure.
    solution:
      - { at: 35, command: show log Harbour }
      - { at: 70, command: shut Harbour Core2 }
      - { at: 85, command: cause flap Harbour Core2 }
      - { at: 100, command: ping Exchange Harbour }
  - incident:
      - { at: 0, type: link-flap, link: c3-c4, period: 5, until: 600 }
    cause: { kind: flap, places: [c3-c4] }
    story: >-
      A dying optic took Core3–Core4 down every 5 seconds. Each time it came back, OSPF moved
      traffic onto it again, just in time for the next failure.
    solution:
      - { at: 35, command: show log Core3 }
      - { at: 70, command: shut Core3 Core4 }
      - { at: 85, command: cause flap Core3 Core4 }
      - { at: 100, command: ping Exchange Harbour }
  - incident:
      - { at: 0, type: link-flap, link: uni-c3, period: 7, until: 600 }
    cause: { kind: flap, places: [uni-c3] }
    story: >-
      A dying optic took University–Core3 down every 7 seconds. Each time it came back, OSPF moved
      traffic onto it again, just in time for the next failure.
    solution:
      - { at: 35, command: show log University }
      - { at: 70, command: shut University Core3 }
      - { at: 85, command: cause flap University Core3 }
      - { at: 100, command: ping Exchange Harbour }
  - incident:
      - { at: 0, type: link-flap, link: exc-c1, period: 6, until: 600 }
    cause: { kind: flap, places: [exc-c1] }
    story: >-
      A dying optic took Exchange–Core1 down every 6 seconds. Each time it came back, OSPF moved
      traffic onto it again, just in time for the next failure.
    solution:
      - { at: 35, command: show log Exchange }
      - { at: 70, command: shut Exchange Core1 }
      - { at: 85, command: cause flap Exchange Core1 }
      - { at: 100, command: ping Exchange Harbour }
