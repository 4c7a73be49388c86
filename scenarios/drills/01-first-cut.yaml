format: backhoe-drill
version: 1
id: first-cut
title: First cut
level: 1
network: britain
skills: [alarms, probing]
summary: A guided first shift. Read the alarms, trace a path, and name the link.
briefing: >-
  This is your first shift on a national backbone that runs OSPF. Somewhere, a digger is about to
  find one of its fibres. The network is built to survive that, so you have nothing to repair. Your
  job is to know what happened, check that customers are served, and tell the field crew where to go.
lesson: >-
  A cut raises an alarm at each end of the link, and that pair names it. With fast detection, OSPF
  has rerouted within a second, long before the alarms reach you. Confirm that with a trace before
  you touch anything: in a network that has healed, a change can only make things worse.
duration: 300
strike: [35, 60]
tools: [drain, shut, metric]
objectives:
  - { kind: diagnose, required: true, text: Name the cut link }
  - { kind: acknowledge }
  - { kind: verify, text: Confirm the reroute with ping or traceroute }
  - { kind: no-harm }
hints:
  - Fans and disks raise minor alarms all day. Look for the two critical ones.
  - Each critical alarm names a router and its neighbour. Type "cause cut" and those two routers.
guide:
  - {
      text: 'See how traffic flows while all is well: type "traceroute London Glasgow".',
      until: traceroute,
    }
  - {
      text: Watch the alarms. Minor ones are everyday noise; wait for a critical one.,
      until: alarm,
    }
  - {
      text: 'Acknowledge the alarms, so that the next new one stands out: "ack".',
      until: acknowledge,
    }
  - {
      text: 'Ask a router that raised one about its links: "show interfaces" and its name.',
      until: show,
    }
  - {
      text: Trace from one end of the dead link to the other. Traffic now takes the long way round.,
      until: traceroute,
    }
  - {
      text: 'Name the cause for the field crew: "cause cut" and the two routers. Then finish.',
      until: diagnose,
    }
variants:
  - incident: [{ at: 0, type: link-down, link: bir-man }]
    cause: { kind: cut, places: [bir-man] }
    story: A digger widening a motorway cut the fibre between Birmingham and Manchester.
    solution:
      - { at: 25, command: ack }
      - { at: 40, command: show interfaces Birmingham }
      - { at: 55, command: traceroute Birmingham Manchester }
      - { at: 75, command: cause cut Birmingham Manchester }
  - incident: [{ at: 0, type: link-down, link: lon-bir }]
    cause: { kind: cut, places: [lon-bir] }
    story: A contractor laying a water main cut the fibre between London and Birmingham.
    solution:
      - { at: 25, command: ack }
      - { at: 40, command: show interfaces London }
      - { at: 55, command: traceroute London Birmingham }
      - { at: 75, command: cause cut London Birmingham }
  - incident: [{ at: 0, type: link-down, link: man-gla }]
    cause: { kind: cut, places: [man-gla] }
    story: A landslip beside the railway cut the fibre between Manchester and Glasgow.
    solution:
      - { at: 25, command: ack }
      - { at: 40, command: show interfaces Manchester }
      - { at: 55, command: traceroute Manchester Glasgow }
      - { at: 75, command: cause cut Manchester Glasgow }
  - incident: [{ at: 0, type: link-down, link: cam-lee }]
    cause: { kind: cut, places: [cam-lee] }
    story: A farmer clearing a ditch cut the fibre between Cambridge and Leeds.
    solution:
      - { at: 25, command: ack }
      - { at: 40, command: show interfaces Cambridge }
      - { at: 55, command: traceroute Cambridge Leeds }
      - { at: 75, command: cause cut Cambridge Leeds }
  - incident: [{ at: 0, type: link-down, link: new-edi }]
    cause: { kind: cut, places: [new-edi] }
    story: A pile driver on a building site cut the fibre between Newcastle and Edinburgh.
    solution:
      - { at: 25, command: ack }
      - { at: 40, command: show interfaces Newcastle }
      - { at: 55, command: traceroute Newcastle Edinburgh }
      - { at: 75, command: cause cut Newcastle Edinburgh }
