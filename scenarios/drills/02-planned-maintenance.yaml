format: backhoe-drill
version: 1
id: planned-maintenance
title: Planned maintenance
level: 1
network: britain
scenario:
  strategy: { id: ospf, parameters: { fastDetection: false } }
skills: [maintenance]
summary: A crew is about to open a fibre. See that no customer notices.
briefing: >-
  A fibre crew has a window this shift, and it has to go ahead. The links here cross optical
  equipment that hides a break from the routers, and fast detection is off, so OSPF learns of a dead
  link only when its hellos have been missing for 40 seconds. Find the window under planned work,
  keep customers clear of it, and hand the network back as you found it.
lesson: >-
  Move traffic off a link before its window, at both ends: a metric steers only what leaves that
  router, so costing out one end protects one direction. Draining loses nothing, since the old path
  works until the new one is in place. Afterwards, test the link and put it back. A forgotten drain
  is redundancy that is missing on the day it is needed.
duration: 360
strike: [90, 130]
tools: [drain, shut, metric, postpone]
objectives:
  - { kind: unnoticed, required: true, text: Keep customer traffic off the link during the window }
  - { kind: maintenance, required: true }
  - { kind: clean-up, required: true, text: Put the link back in use afterwards }
  - { kind: verify }
  - { kind: no-harm }
hints:
  - '"show maintenance" gives the link and its window. Act before the window opens.'
  - '"drain A B" costs the link out at both ends. Once the work is done, "undrain A B".'
variants:
  - maintenance:
      - {
          id: W410,
          title: Splice the Birmingham–Manchester fibre,
          link: bir-man,
          start: 0,
          end: 100,
        }
    story: >-
      The crew opened the fibre between Birmingham and Manchester on time. Neither router lost
      light, so each kept the link in its routes until its neighbour had been silent for 40 seconds.
    solution:
      - { at: -50, command: drain Birmingham Manchester }
      - { at: -35, command: traceroute Birmingham Manchester }
      - { at: -25, command: traceroute Manchester Birmingham }
      - { at: 130, command: ping Birmingham Manchester direct }
      - { at: 140, command: undrain Birmingham Manchester }
  - maintenance:
      - { id: W417, title: Splice the London–Cambridge fibre, link: lon-cam, start: 0, end: 100 }
    story: >-
      The crew opened the fibre between London and Cambridge on time. Neither router lost light, so
      each kept the link in its routes until its neighbour had been silent for 40 seconds.
    solution:
      - { at: -50, command: drain London Cambridge }
      - { at: -35, command: traceroute London Cambridge }
      - { at: -25, command: traceroute Cambridge London }
      - { at: 130, command: ping London Cambridge direct }
      - { at: 140, command: undrain London Cambridge }
  - maintenance:
      - { id: W424, title: Splice the Leeds–Newcastle fibre, link: lee-new, start: 0, end: 100 }
    story: >-
      The crew opened the fibre between Leeds and Newcastle on time. Neither router lost light, so
      each kept the link in its routes until its neighbour had been silent for 40 seconds.
    solution:
      - { at: -50, command: drain Leeds Newcastle }
      - { at: -35, command: traceroute Leeds Newcastle }
      - { at: -25, command: traceroute Newcastle Leeds }
      - { at: 130, command: ping Leeds Newcastle direct }
      - { at: 140, command: undrain Leeds Newcastle }
  - maintenance:
      - { id: W431, title: Splice the London–Birmingham fibre, link: lon-bir, start: 0, end: 100 }
    story: >-
      The crew opened the fibre between London and Birmingham on time. Neither router lost light, so
      each kept the link in its routes until its neighbour had been silent for 40 seconds.
    solution:
      - { at: -50, command: drain London Birmingham }
      - { at: -35, command: traceroute London Birmingham }
      - { at: -25, command: traceroute Birmingham London }
      - { at: 130, command: ping London Birmingham direct }
      - { at: 140, command: undrain London Birmingham }
  - maintenance:
      - { id: W438, title: Splice the Cambridge–Leeds fibre, link: cam-lee, start: 0, end: 100 }
    story: >-
      The crew opened the fibre between Cambridge and Leeds on time. Neither router lost light, so
      each kept the link in its routes until its neighbour had been silent for 40 seconds.
    solution:
      - { at: -50, command: drain Cambridge Leeds }
      - { at: -35, command: traceroute Cambridge Leeds }
      - { at: -25, command: traceroute Leeds Cambridge }
      - { at: 130, command: ping Cambridge Leeds direct }
      - { at: 140, command: undrain Cambridge Leeds }
