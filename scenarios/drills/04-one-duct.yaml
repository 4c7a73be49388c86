format: backhoe-drill
version: 1
id: one-duct
title: One duct
level: 1
network: australia
skills: [alarms, capacity]
summary: Every site has two diverse links, or so the map says.
briefing: >-
  Every site on this backbone has at least two links, bought as diverse. There are also two standby
  links, which are leased by the hour and kept dark until they are needed. Keep every site in
  service, use no more than you need, and tell the field crew what they are looking for.
lesson: >-
  Two links that fail in the same second share something: a duct, a bridge, a landing. The map shows
  where links end, and nothing of where they run. When a site is cut off there is no route for OSPF
  to find, so go straight to the standby, and record the shared risk afterwards.
duration: 390
strike: [25, 70]
tools: [drain, shut, metric, standby]
objectives:
  - { kind: protect, required: true, text: Bring the cut-off site back }
  - { kind: restore, required: true }
  - { kind: diagnose }
  - { kind: clean-up, text: Light only the standby link that is needed }
  - { kind: verify }
hints:
  - Count the links that went down, and compare their times in "show log". Which router do they share?
  - 'That router answers, so it has not failed. It has a standby link: "activate A B".'
variants:
  - incident:
      - { at: 0, type: risk-group-down, group: perth-east }
    cause: { kind: duct, places: [per-ade, per-ali] }
    story: >-
      A grader on the highway east of Perth took out one duct. Both of Perth's links run through it,
      though the map shows them going different ways.
    solution:
      - { at: 30, command: show interfaces Perth }
      - { at: 60, command: activate Perth Darwin }
      - { at: 75, command: ping Sydney Perth }
      - { at: 90, command: cause duct Perth Adelaide }
  - incident:
      - { at: 0, type: risk-group-down, group: hobart-landing }
    cause: { kind: duct, places: [mel-hob, hob-ade] }
    story: >-
      An anchor dragged across the landing at Hobart took out one duct. Both of Hobart's links run
      through it, though the map shows them going different ways.
    solution:
      - { at: 30, command: show interfaces Hobart }
      - { at: 60, command: activate Hobart Sydney }
      - { at: 75, command: ping Sydney Hobart }
      - { at: 90, command: cause duct Melbourne Hobart }
  - incident:
      - { at: 0, type: risk-group-down, group: darwin-south }
    cause: { kind: duct, places: [tow-dar, ali-dar] }
    story: >-
      A flood south of Darwin took out one duct. Both of Darwin's links run through it, though the
      map shows them going different ways.
    solution:
      - { at: 30, command: show interfaces Darwin }
      - { at: 60, command: activate Perth Darwin }
      - { at: 75, command: ping Sydney Darwin }
      - { at: 90, command: cause duct Townsville Darwin }
