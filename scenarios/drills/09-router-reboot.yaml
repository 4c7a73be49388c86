format: backhoe-drill
version: 1
id: router-reboot
title: Router reboot
level: 2
network: metro
scenario:
  strategy: { id: ospf, parameters: { fastDetection: false } }
skills: [maintenance, protocols]
summary: A core router needs new software. Take it out of the way first.
briefing: >-
  One of the four core routers is due for a software upgrade this shift, and the reboot has to go
  ahead. Its ports stay lit while it restarts, and fast detection is off. The core routers have no
  customers of their own, so nobody need notice. Leave the network as you found it.
lesson: >-
  Take a router out of transit before it goes down. Draining makes it advertise its links at the
  largest metric, so traffic leaves while it still forwards. Check that its links have gone quiet.
  After the reboot, wait until its neighbours are back before you let traffic through it again.
duration: 360
strike: [90, 130]
tools: [drain, shut, drain-router, metric, postpone]
objectives:
  - { kind: unnoticed, required: true, text: Keep customer traffic off the router while it reboots }
  - { kind: maintenance, required: true }
  - { kind: clean-up, required: true, text: Put the router back in use afterwards }
  - { kind: verify }
  - { kind: no-harm }
hints:
  - '"show maintenance" gives the router and its window. Act before the window opens.'
  - '"drain ROUTER" takes it out of transit. Once "show neighbors" has them all back, "undrain ROUTER".'
variants:
  - maintenance:
      - { id: W730, title: Upgrade and reboot Core2, node: c2, start: 0, end: 90 }
    story: >-
      Core2 stopped forwarding when its upgrade began, with its ports still lit. Its neighbours kept
      their routes through it until the dead interval of 40 seconds ran out.
    solution:
      - { at: -50, command: drain Core2 }
      - { at: -30, command: show interfaces Core2 }
      - { at: -20, command: traceroute Exchange University }
      - { at: 125, command: show neighbors Core2 }
      - { at: 135, command: undrain Core2 }
  - maintenance:
      - { id: W733, title: Upgrade and reboot Core4, node: c4, start: 0, end: 90 }
    story: >-
      Core4 stopped forwarding when its upgrade began, with its ports still lit. Its neighbours kept
      their routes through it until the dead interval of 40 seconds ran out.
    solution:
      - { at: -50, command: drain Core4 }
      - { at: -30, command: show interfaces Core4 }
      - { at: -20, command: traceroute Exchange University }
      - { at: 125, command: show neighbors Core4 }
      - { at: 135, command: undrain Core4 }
  - maintenance:
      - { id: W736, title: Upgrade and reboot Core1, node: c1, start: 0, end: 90 }
    story: >-
      Core1 stopped forwarding when its upgrade began, with its ports still lit. Its neighbours kept
      their routes through it until the dead interval of 40 seconds ran out.
    solution:
      - { at: -50, command: drain Core1 }
      - { at: -30, command: show interfaces Core1 }
      - { at: -20, command: traceroute Exchange University }
      - { at: 125, command: show neighbors Core1 }
      - { at: 135, command: undrain Core1 }
  - maintenance:
      - { id: W739, title: Upgrade and reboot Core3, node: c3, start: 0, end: 90 }
    story: >-
      Core3 stopped forwarding when its upgrade began, with its ports still lit. Its neighbours kept
      their routes through it until the dead interval of 40 seconds ran out.
    solution:
      - { at: -50, command: drain Core3 }
      - { at: -30, command: show interfaces Core3 }
      - { at: -20, command: traceroute Exchange University }
      - { at: 125, command: show neighbors Core3 }
      - { at: 135, command: undrain Core3 }
