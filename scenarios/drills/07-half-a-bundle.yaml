format: backhoe-drill
version: 1
id: half-a-bundle
title: Half a bundle
level: 2
network: europe
skills: [capacity, alarms]
summary: A link loses half its capacity, and OSPF does not notice.
briefing: >-
  It is the busy hour on a continental backbone, where each link is a bundle of two circuits. The
  metrics were set by hand for this traffic, and there is little room to spare anywhere. Keep every
  link from discarding packets, and name what went wrong.
lesson: >-
  OSPF goes by metrics, and a metric does not follow capacity. Draining the link only moves the
  congestion, since the rest of the network cannot take all of its load. Raise the metric in steps,
  so that the flows with a nearly as short way round leave first, and check the busiest links after
  each.
duration: 600
strike: [25, 70]
tools: [drain, shut, metric]
objectives:
  - { kind: protect, required: true }
  - { kind: restore, required: true, text: Leave no link discarding packets }
  - { kind: diagnose }
  - { kind: no-harm }
hints:
  - Compare the speed of the discarding link in "show interfaces" with what it should be.
  - The link can still carry half. Raise its metric by 10 at both ends ("metric A B N both"), look at "show interfaces", and repeat.
variants:
  - incident:
      - { at: 0, type: link-capacity, link: ham-ber, capacity: 25G }
    cause: { kind: capacity, places: [ham-ber] }
    story: >-
      One of the two members of the Hamburg–Berlin bundle failed, leaving 25 Gb/s. The link stayed
      up with its old metric, so OSPF went on sending it the same traffic.
    solution:
      - { at: 35, command: show interfaces Hamburg }
      - { at: 60, command: show traffic Hamburg Berlin }
      - { at: 80, command: cause capacity Hamburg Berlin }
      - { at: 130, command: metric Hamburg Berlin 40 both }
      - { at: 145, command: show interfaces }
  - incident:
      - { at: 0, type: link-capacity, link: bru-par, capacity: 20G }
    cause: { kind: capacity, places: [bru-par] }
    story: >-
      One of the two members of the Brussels–Paris bundle failed, leaving 20 Gb/s. The link stayed
      up with its old metric, so OSPF went on sending it the same traffic.
    solution:
      - { at: 35, command: show interfaces Brussels }
      - { at: 60, command: show traffic Brussels Paris }
      - { at: 80, command: cause capacity Brussels Paris }
      - { at: 130, command: metric Brussels Paris 40 both }
      - { at: 145, command: show interfaces }
  - incident:
      - { at: 0, type: link-capacity, link: ams-fra, capacity: 40G }
    cause: { kind: capacity, places: [ams-fra] }
    story: >-
      One of the two members of the Amsterdam–Frankfurt bundle failed, leaving 40 Gb/s. The link
      stayed up with its old metric, so OSPF went on sending it the same traffic.
    solution:
      - { at: 35, command: show interfaces Amsterdam }
      - { at: 60, command: show traffic Amsterdam Frankfurt }
      - { at: 80, command: cause capacity Amsterdam Frankfurt }
      - { at: 130, command: metric Amsterdam Frankfurt 30 both }
      - { at: 145, command: show interfaces }
  - incident:
      - { at: 0, type: link-capacity, link: ber-pra, capacity: 20G }
    cause: { kind: capacity, places: [ber-pra] }
    story: >-
      One of the two members of the Berlin–Prague bundle failed, leaving 20 Gb/s. The link stayed up
      with its old metric, so OSPF went on sending it the same traffic.
    solution:
      - { at: 35, command: show interfaces Berlin }
      - { at: 60, command: show traffic Berlin Prague }
      - { at: 80, command: cause capacity Berlin Prague }
      - { at: 130, command: metric Berlin Prague 40 both }
      - { at: 145, command: show interfaces }
  - incident:
      - { at: 0, type: link-capacity, link: mun-vie, capacity: 20G }
    cause: { kind: capacity, places: [mun-vie] }
    story: >-
      One of the two members of the Munich–Vienna bundle failed, leaving 20 Gb/s. The link stayed up
      with its old metric, so OSPF went on sending it the same traffic.
    solution:
      - { at: 35, command: show interfaces Munich }
      - { at: 60, command: show traffic Munich Vienna }
      - { at: 80, command: cause capacity Munich Vienna }
      - { at: 130, command: metric Munich Vienna 40 both }
      - { at: 145, command: show interfaces }
