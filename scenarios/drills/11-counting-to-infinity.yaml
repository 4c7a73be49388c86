format: backhoe-drill
version: 1
id: counting-to-infinity
title: Counting to infinity
level: 3
network: valley
scenario:
  strategy: { id: distance-vector, parameters: { infinity: 2000, triggerSpacing: 2 } }
skills: [protocols, probing]
summary: One remote site goes dark. Why is the whole valley suffering?
briefing: >-
  This old regional network runs a distance-vector protocol, with settings that nobody has looked at
  for years. Three remote sites hang on single links, and if one of those is cut, its site has to
  wait for the crew. Everyone else is your concern. If they suffer too, find out why, and end it.
  Name what is hurting them, which may not be what broke first.
lesson: >-
  A distance-vector router cannot tell whether the route it is offered leads back through itself.
  When a site vanishes, routers hand its route round, a hop longer each time, until the distance
  reaches "infinity". Until then, packets loop, and each crosses the same links many times. Split horizon and poison reverse stop only the loops between two neighbours: here the stale route just goes round a ring instead. Keep infinity just above the longest real
  path.
duration: 450
strike: [25, 70]
tools: [shut, limit, setting]
objectives:
  - { kind: protect, required: true, text: Protect the sites that are still connected }
  - { kind: restore, required: true }
  - { kind: diagnose, text: Name what is hurting the other sites }
  - { kind: no-harm }
  - { kind: verify }
hints:
  - Trace a path to the site that was cut off, and ask for its route twice. What is its distance doing?
  - The count ends when it reaches the "infinity" in "show settings". No real path here is longer than a few hops.
variants:
  - incident:
      - { at: 0, type: link-down, link: mil-dam }
    cause: { kind: loop, places: [dam] }
    story: >-
      The only link to Dam was cut, which nobody could mend that night. The other routers went on
      offering each other routes to it, each a hop longer than the last. Its traffic circled among
      them and filled the links that everyone else needed.
    solution:
      - { at: 40, command: traceroute Junction Dam }
      - { at: 60, command: show route Junction Dam }
      - { at: 75, command: show settings }
      - { at: 100, command: set infinity 16 }
      - { at: 115, command: cause loop Dam }
      - { at: 125, command: traceroute Junction Dam }
  - incident:
      - { at: 0, type: link-down, link: bri-obs }
    cause: { kind: loop, places: [obs] }
    story: >-
      The only link to Observatory was cut, which nobody could mend that night. The other routers
      went on offering each other routes to it, each a hop longer than the last. Its traffic circled
      among them and filled the links that everyone else needed.
    solution:
      - { at: 40, command: traceroute Junction Observatory }
      - { at: 60, command: show route Junction Observatory }
      - { at: 75, command: show settings }
      - { at: 100, command: set infinity 16 }
      - { at: 115, command: cause loop Observatory }
      - { at: 125, command: traceroute Junction Observatory }
  - incident:
      - { at: 0, type: link-down, link: fer-lig }
    cause: { kind: loop, places: [lig] }
    story: >-
      The only link to Lighthouse was cut, which nobody could mend that night. The other routers
      went on offering each other routes to it, each a hop longer than the last. Its traffic circled
      among them and filled the links that everyone else needed.
    solution:
      - { at: 40, command: traceroute Junction Lighthouse }
      - { at: 60, command: show route Junction Lighthouse }
      - { at: 75, command: show settings }
      - { at: 100, command: set infinity 16 }
      - { at: 115, command: cause loop Lighthouse }
      - { at: 125, command: traceroute Junction Lighthouse }
