format: backhoe-drill
version: 1
id: see-saw
title: The see-saw
level: 3
network: two-centres
scenario:
  strategy: { id: second-derivative, parameters: { stepRule: fixed, step: 0.2, interval: 5 } }
  events: [{ at: 0, type: demand-scale, factor: 0.4 }]
# A poll that spans a swing would average it away.
pollSeconds: 2
skills: [protocols, capacity]
summary: There is capacity enough, and links overflow by turns.
briefing: >-
  This network has no metrics to speak of. It runs minimum-delay routing: every few seconds, each
  router moves some of its traffic toward the neighbour that offers less delay. The step says how
  boldly. Each data centre has a wide gateway and a narrow one, and needs both at busy times. Keep
  the customers served, and name any trouble.
lesson: >-
  Routing that reacts to load is a feedback loop. Each router works out a move that would be right
  if nobody else moved, so several that share a bottleneck overshoot together. Draining a gateway
  only pins the overload to the other. Lower the gain: use a smaller step, or one that adapts.
duration: 480
strike: [40, 80]
tools: [drain, shut, limit, setting]
objectives:
  - { kind: protect, required: true }
  - { kind: restore, required: true }
  - { kind: diagnose }
  - { kind: no-harm }
hints:
  - Ask an office for its route to the troubled data centre several times, a few seconds apart.
  - The routers overshoot. Compare "show settings" with the briefing, and lower the step.
variants:
  - incident:
      - { at: 0, type: strategy-set, key: step, value: 1.5 }
      - { at: 0, type: demand-scale, to: west, factor: 1, over: 20 }
    cause: { kind: oscillation }
    story: >-
      The job that starts the backups to West also pushed a step of 1.5 to every router, to make
      them react sooner. Each office then moved enough traffic to balance the two gateways by
      itself, and more. All five did so at once, overshot, and did the same back again.
    solution:
      - { at: 40, command: show route North West }
      - { at: 45, command: show route North West }
      - { at: 60, command: show log North }
      - { at: 75, command: show settings }
      - { at: 100, command: set step 0.2 }
      - { at: 115, command: cause oscillation }
      - { at: 140, command: show interfaces Gate1 }
  - incident:
      - { at: 0, type: strategy-set, key: step, value: 2 }
      - { at: 0, type: demand-scale, to: east, factor: 1, over: 20 }
    cause: { kind: oscillation }
    story: >-
      The job that starts the backups to East also pushed a step of 2 to every router, to make them
      react sooner. Each office then moved enough traffic to balance the two gateways by itself, and
      more. All five did so at once, overshot, and did the same back again.
    solution:
      - { at: 40, command: show route North East }
      - { at: 45, command: show route North East }
      - { at: 60, command: show log North }
      - { at: 75, command: show settings }
      - { at: 100, command: set step 0.2 }
      - { at: 115, command: cause oscillation }
      - { at: 140, command: show interfaces Gate4 }
  - incident:
      - { at: 0, type: strategy-set, key: step, value: 2 }
      - { at: 0, type: demand-scale, to: west, factor: 1, over: 20 }
    cause: { kind: oscillation }
    story: >-
      The job that starts the backups to West also pushed a step of 2 to every router, to make them
      react sooner. Each office then moved enough traffic to balance the two gateways by itself, and
      more. All five did so at once, overshot, and did the same back again.
    solution:
      - { at: 40, command: show route North West }
      - { at: 45, command: show route North West }
      - { at: 60, command: show log North }
      - { at: 75, command: show settings }
      - { at: 100, command: set step 0.2 }
      - { at: 115, command: cause oscillation }
      - { at: 140, command: show interfaces Gate1 }
  - incident:
      - { at: 0, type: strategy-set, key: step, value: 1.5 }
      - { at: 0, type: demand-scale, to: east, factor: 1, over: 20 }
    cause: { kind: oscillation }
    story: >-
      The job that starts the backups to East also pushed a step of 1.5 to every router, to make
      them react sooner. Each office then moved enough traffic to balance the two gateways by
      itself, and more. All five did so at once, overshot, and did the same back again.
    solution:
      - { at: 40, command: show route North East }
      - { at: 45, command: show route North East }
      - { at: 60, command: show log North }
      - { at: 75, command: show settings }
      - { at: 100, command: set step 0.2 }
      - { at: 115, command: cause oscillation }
      - { at: 140, command: show interfaces Gate4 }
