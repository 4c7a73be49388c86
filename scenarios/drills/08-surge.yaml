format: backhoe-drill
version: 1
id: surge
title: Surge
level: 2
network: australia
skills: [capacity]
summary: One customer floods the network. Protect the others.
briefing: >-
  Each customer on this backbone has a contract for a certain rate, and some, among them hospitals
  and the government, have priority. You may police any flow at the edge. Whatever happens,
  customers are due what their contracts say, and priority traffic counts five times over.
lesson: >-
  A full link drops everyone's packets alike, so one flood hurts all who share its path. Rerouting
  takes the flood along. Find the flow that is over its contract, and police that one flow to its
  contract where it enters. A wider or a tighter limit punishes customers who did nothing wrong.
duration: 450
strike: [25, 70]
tools: [drain, metric, limit]
objectives:
  - { kind: protect, required: true }
  - { kind: priority, required: true }
  - { kind: restore }
  - { kind: diagnose }
  - { kind: no-harm }
hints:
  - '"show traffic A B" lists the flows on a link, each beside its contract.'
  - 'Police the one flow that is over its contract, to that contract: "limit FROM TO 8G", with its own figure.'
variants:
  - incident:
      - { at: 0, type: demand-scale, from: syd, to: per, factor: 7, over: 20 }
    cause: { kind: surge, places: [syd] }
    story: >-
      A storage system in Sydney began to copy everything it had to Perth, at 7 times its contract.
      Everyone who shared its path lost packets with it.
    solution:
      - { at: 45, command: show interfaces }
      - { at: 65, command: show traffic }
      - { at: 90, command: limit Sydney Perth 8G }
      - { at: 105, command: cause surge Sydney }
      - { at: 120, command: show interfaces }
  - incident:
      - { at: 0, type: demand-scale, from: bri, to: tow, factor: 7, over: 20 }
    cause: { kind: surge, places: [bri] }
    story: >-
      Infected machines in Brisbane began to flood a server in Townsville, at 7 times its contract.
      Everyone who shared its path lost packets with it.
    solution:
      - { at: 45, command: show interfaces }
      - { at: 65, command: show traffic }
      - { at: 90, command: limit Brisbane Townsville 7G }
      - { at: 105, command: cause surge Brisbane }
      - { at: 120, command: show interfaces }
  - incident:
      - { at: 0, type: demand-scale, from: mel, to: hob, factor: 6, over: 20 }
    cause: { kind: surge, places: [mel] }
    story: >-
      A looping video feed in Melbourne multiplied itself toward Hobart, at 6 times its contract.
      Everyone who shared its path lost packets with it.
    solution:
      - { at: 45, command: show interfaces }
      - { at: 65, command: show traffic }
      - { at: 90, command: limit Melbourne Hobart 8G }
      - { at: 105, command: cause surge Melbourne }
      - { at: 120, command: show interfaces }
  - incident:
      - { at: 0, type: demand-scale, from: syd, to: mel, factor: 5, over: 20 }
    cause: { kind: surge, places: [syd] }
    story: >-
      A backup job in Sydney lost its throttle on the way to Melbourne, at 5 times its contract.
      Everyone who shared its path lost packets with it.
    solution:
      - { at: 45, command: show interfaces }
      - { at: 65, command: show traffic }
      - { at: 90, command: limit Sydney Melbourne 22G }
      - { at: 105, command: cause surge Sydney }
      - { at: 120, command: show interfaces }
