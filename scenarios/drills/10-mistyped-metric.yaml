format: backhoe-drill
version: 1
id: mistyped-metric
title: A mistyped metric
level: 3
network: europe
skills: [probing, capacity]
summary: Nothing has failed, and yet the traffic has moved.
briefing: >-
  It is the busy hour, and other teams are committing changes on the routers all through your shift.
  The map shows the metrics as they were designed, the same at both ends of each link. Keep the
  network free of congestion. If it goes wrong, put the real fault right rather than working round
  it.
lesson: >-
  When traffic moves and nothing has failed, something was changed. The congested link may be far
  from the change, so ask what happened just before, in the log, and which link went quiet.
  Congestion in one direction only, or a path that differs from the way back, points to a metric
  changed at one end.
duration: 540
strike: [30, 90]
tools: [drain, shut, metric]
objectives:
  - { kind: protect, required: true }
  - { kind: restore, required: true }
  - { kind: diagnose }
  - { kind: no-harm }
  - { kind: clean-up, required: true, text: Leave no needless changes behind }
hints:
  - '"show log" tells on which routers someone committed a change just before the trouble began.'
  - 'Compare the metrics in "show interfaces" on that router with the map, and set the odd one back: "metric A B N".'
variants:
  - incident:
      - { at: 0, type: link-metric, link: bru-fra, from: bru, metric: 2 }
    cause: { kind: metric, places: [bru-fra] }
    story: >-
      Someone working on Brussels typed 2 for 20 as the metric toward Frankfurt. Traffic was drawn
      onto that link from all around, in one direction only.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Brussels Frankfurt }
      - { at: 80, command: show interfaces Brussels }
      - { at: 110, command: metric Brussels Frankfurt 20 }
      - { at: 125, command: cause metric Brussels Frankfurt }
  - incident:
      - { at: 0, type: link-metric, link: fra-mun, from: fra, metric: 200 }
    cause: { kind: metric, places: [fra-mun] }
    story: >-
      Someone working on Frankfurt typed 200 for 20 as the metric toward Munich. Traffic left that
      link in one direction only, and piled up on the ways round it.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Frankfurt Munich }
      - { at: 80, command: show interfaces Frankfurt }
      - { at: 110, command: metric Frankfurt Munich 20 }
      - { at: 125, command: cause metric Frankfurt Munich }
  - incident:
      - { at: 0, type: link-metric, link: ham-fra, from: fra, metric: 3 }
    cause: { kind: metric, places: [ham-fra] }
    story: >-
      Someone working on Frankfurt typed 3 for 30 as the metric toward Hamburg. Traffic was drawn
      onto that link from all around, in one direction only.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Frankfurt Hamburg }
      - { at: 80, command: show interfaces Frankfurt }
      - { at: 110, command: metric Frankfurt Hamburg 30 }
      - { at: 125, command: cause metric Frankfurt Hamburg }
  - incident:
      - { at: 0, type: link-metric, link: ams-fra, from: ams, metric: 200 }
    cause: { kind: metric, places: [ams-fra] }
    story: >-
      Someone working on Amsterdam typed 200 for 20 as the metric toward Frankfurt. Traffic left
      that link in one direction only, and piled up on the ways round it.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Amsterdam Frankfurt }
      - { at: 80, command: show interfaces Amsterdam }
      - { at: 110, command: metric Amsterdam Frankfurt 20 }
      - { at: 125, command: cause metric Amsterdam Frankfurt }
  - incident:
      - { at: 0, type: link-metric, link: par-zur, from: par, metric: 3 }
    cause: { kind: metric, places: [par-zur] }
    story: >-
      Someone working on Paris typed 3 for 30 as the metric toward Zurich. Traffic was drawn onto
      that link from all around, in one direction only.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Paris Zurich }
      - { at: 80, command: show interfaces Paris }
      - { at: 110, command: metric Paris Zurich 30 }
      - { at: 125, command: cause metric Paris Zurich }
  - incident:
      - { at: 0, type: link-metric, link: bru-par, from: bru, metric: 200 }
    cause: { kind: metric, places: [bru-par] }
    story: >-
      Someone working on Brussels typed 200 for 20 as the metric toward Paris. Traffic left that
      link in one direction only, and piled up on the ways round it.
    solution:
      - { at: 35, command: show log }
      - { at: 60, command: traceroute Brussels Paris }
      - { at: 80, command: show interfaces Brussels }
      - { at: 110, command: metric Brussels Paris 20 }
      - { at: 125, command: cause metric Brussels Paris }
