format: backhoe-drill
version: 1
id: silent-loss
title: Silent loss
level: 2
network: britain
skills: [probing]
summary: The board is green, and the customers are not happy.
briefing: >-
  A quiet shift on the national backbone. The monitoring system watches links, routers and load, but
  it does not see everything, and the help desk passes complaints straight to you. If customers say
  that something is wrong, believe them: find it, take it out of their way, and name it.
lesson: >-
  A link can be up and still lose packets, and neither OSPF nor the alarms will say so. Trace the
  paths of those who complain, and look for the hop where loss begins and carries on to the end.
  Replies can be lost too, so confirm the suspect with a ping over that link alone before you drain
  it.
duration: 540
strike: [25, 70]
tools: [drain, shut, drain-router, metric]
objectives:
  - { kind: protect, required: true }
  - { kind: restore, required: true }
  - { kind: diagnose }
  - { kind: no-harm }
  - { kind: verify }
hints:
  - Run "traceroute" between the two sites of a complaint, and read the loss column.
  - The bad link leads into the first hop with loss. Check it with "ping A B direct", then "drain A B".
variants:
  - incident:
      - { at: 0, type: link-loss, link: bir-man, fraction: 0.12 }
    cause: { kind: silent-loss, places: [bir-man] }
    story: >-
      A dirty connector on Birmingham–Manchester began to corrupt 12% of its packets. Enough hellos
      got through for OSPF to keep the link, and no counter on the routers showed it.
    solution:
      - { at: 50, command: traceroute London Glasgow }
      - { at: 80, command: ping Birmingham Manchester direct }
      - { at: 100, command: drain Birmingham Manchester }
      - { at: 110, command: ping London Glasgow }
      - { at: 120, command: cause silent-loss Birmingham Manchester }
  - incident:
      - { at: 0, type: link-loss, link: cam-lee, fraction: 0.1 }
    cause: { kind: silent-loss, places: [cam-lee] }
    story: >-
      A dirty connector on Cambridge–Leeds began to corrupt 10% of its packets. Enough hellos got
      through for OSPF to keep the link, and no counter on the routers showed it.
    solution:
      - { at: 50, command: traceroute London Edinburgh }
      - { at: 80, command: ping Cambridge Leeds direct }
      - { at: 100, command: drain Cambridge Leeds }
      - { at: 110, command: ping London Edinburgh }
      - { at: 120, command: cause silent-loss Cambridge Leeds }
  - incident:
      - { at: 0, type: link-loss, link: lee-new, fraction: 0.15 }
    cause: { kind: silent-loss, places: [lee-new] }
    story: >-
      A dirty connector on Leeds–Newcastle began to corrupt 15% of its packets. Enough hellos got
      through for OSPF to keep the link, and no counter on the routers showed it.
    solution:
      - { at: 50, command: traceroute London Edinburgh }
      - { at: 80, command: ping Leeds Newcastle direct }
      - { at: 100, command: drain Leeds Newcastle }
      - { at: 110, command: ping London Edinburgh }
      - { at: 120, command: cause silent-loss Leeds Newcastle }
  - incident:
      - { at: 0, type: link-loss, link: lon-bir, fraction: 0.1 }
    cause: { kind: silent-loss, places: [lon-bir] }
    story: >-
      A dirty connector on London–Birmingham began to corrupt 10% of its packets. Enough hellos got
      through for OSPF to keep the link, and no counter on the routers showed it.
    solution:
      - { at: 50, command: traceroute London Glasgow }
      - { at: 80, command: ping London Birmingham direct }
      - { at: 100, command: drain London Birmingham }
      - { at: 110, command: ping London Glasgow }
      - { at: 120, command: cause silent-loss London Birmingham }
  - incident:
      - { at: 0, type: link-loss, link: man-gla, fraction: 0.15 }
    cause: { kind: silent-loss, places: [man-gla] }
    story: >-
      A dirty connector on Manchester–Glasgow began to corrupt 15% of its packets. Enough hellos got
      through for OSPF to keep the link, and no counter on the routers showed it.
    solution:
      - { at: 50, command: traceroute London Glasgow }
      - { at: 80, command: ping Manchester Glasgow direct }
      - { at: 100, command: drain Manchester Glasgow }
      - { at: 110, command: ping London Glasgow }
      - { at: 120, command: cause silent-loss Manchester Glasgow }
