format: backhoe-drill
version: 1
id: two-windows
title: Two windows at once
level: 1
network: britain
skills: [maintenance]
summary: Three jobs were approved one by one. Are they safe together?
briefing: >-
  Three teams have work booked this shift. Each job was approved by itself, and nobody has looked at
  them together. Check the plan against the map before the first window opens. Postponing work is
  expensive, so stop no more of it than you must, and name what you found.
lesson: >-
  Redundancy covers one outage at a time. Check each window against all the others that overlap it,
  and ask of every site whether it keeps a path. No routing change helps a site with no links left,
  so the only fix is to move one of the jobs.
duration: 390
strike: [110, 150]
tools: [drain, metric, postpone]
objectives:
  - { kind: unnoticed, required: true, text: Keep every site connected }
  - { kind: maintenance, required: true, text: Let the other two jobs go ahead }
  - { kind: diagnose, text: Name a site that would have been cut off }
  - { kind: no-harm }
hints:
  - Find the three links on the map, and picture them all gone at once.
  - Two of the links are the only ways to some site. "postpone" one of those jobs, and name the site with "cause overlap".
variants:
  - maintenance:
      - {
          id: W520,
          title: Replace an amplifier on Manchester–Glasgow,
          link: man-gla,
          start: 0,
          end: 170,
        }
      - {
          id: W521,
          title: Test the fibre of Bristol–Birmingham,
          link: bri-bir,
          start: 10,
          end: 150,
        }
      - { id: W522, title: Move the duct of Edinburgh–Glasgow, link: edi-gla, start: 20, end: 200 }
    cause: { kind: overlap, places: [gla] }
    story: >-
      Two teams booked Manchester–Glasgow and Edinburgh–Glasgow for the same night. Either alone is
      harmless, but they are the only two ways to Glasgow. The third window had nothing to do with
      it.
    solution:
      - { at: -70, command: show maintenance }
      - { at: -40, command: cause overlap Glasgow }
      - { at: -30, command: postpone W522 }
  - maintenance:
      - { id: W530, title: Move the duct of Bristol–Birmingham, link: bri-bir, start: 20, end: 200 }
      - {
          id: W531,
          title: Test the fibre of Newcastle–Edinburgh,
          link: new-edi,
          start: 10,
          end: 150,
        }
      - {
          id: W532,
          title: Replace an amplifier on London–Bristol,
          link: lon-bri,
          start: 0,
          end: 170,
        }
    cause: { kind: overlap, places: [bri] }
    story: >-
      Two teams booked London–Bristol and Bristol–Birmingham for the same night. Either alone is
      harmless, but they are the only two ways to Bristol. The third window had nothing to do with
      it.
    solution:
      - { at: -70, command: show maintenance }
      - { at: -40, command: cause overlap Bristol }
      - { at: -30, command: postpone W530 }
  - maintenance:
      - { id: W540, title: Test the fibre of Edinburgh–Glasgow, link: edi-gla, start: 10, end: 150 }
      - {
          id: W541,
          title: Replace an amplifier on Cambridge–Leeds,
          link: cam-lee,
          start: 0,
          end: 170,
        }
      - { id: W542, title: Move the duct of London–Cambridge, link: lon-cam, start: 20, end: 200 }
    cause: { kind: overlap, places: [cam] }
    story: >-
      Two teams booked Cambridge–Leeds and London–Cambridge for the same night. Either alone is
      harmless, but they are the only two ways to Cambridge. The third window had nothing to do with
      it.
    solution:
      - { at: -70, command: show maintenance }
      - { at: -40, command: cause overlap Cambridge }
      - { at: -30, command: postpone W542 }
  - maintenance:
      - {
          id: W550,
          title: Replace an amplifier on Leeds–Newcastle,
          link: lee-new,
          start: 0,
          end: 170,
        }
      - { id: W551, title: Move the duct of Manchester–Glasgow, link: man-gla, start: 20, end: 200 }
      - { id: W552, title: Test the fibre of London–Bristol, link: lon-bri, start: 10, end: 150 }
    cause: { kind: overlap, places: [new, edi, gla] }
    story: >-
      Two teams booked Leeds–Newcastle and Manchester–Glasgow for the same night. Either alone is
      harmless, but they are the only two ways to Newcastle, Edinburgh and Glasgow. The third window
      had nothing to do with it.
    solution:
      - { at: -70, command: show maintenance }
      - { at: -40, command: cause overlap Newcastle }
      - { at: -30, command: postpone W551 }
  - maintenance:
      - { id: W560, title: Test the fibre of London–Cambridge, link: lon-cam, start: 10, end: 150 }
      - { id: W561, title: Move the duct of Edinburgh–Glasgow, link: edi-gla, start: 20, end: 200 }
      - {
          id: W562,
          title: Replace an amplifier on Newcastle–Edinburgh,
          link: new-edi,
          start: 0,
          end: 170,
        }
    cause: { kind: overlap, places: [edi] }
    story: >-
      Two teams booked Newcastle–Edinburgh and Edinburgh–Glasgow for the same night. Either alone is
      harmless, but they are the only two ways to Edinburgh. The third window had nothing to do with
      it.
    solution:
      - { at: -70, command: show maintenance }
      - { at: -40, command: cause overlap Edinburgh }
      - { at: -30, command: postpone W561 }
