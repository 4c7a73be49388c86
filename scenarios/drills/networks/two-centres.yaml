# An invented network in which five offices reach each of two data centres through a wide gateway and a narrow one.
version: 1
name: Two data centres
nodes:
  - { id: nor, label: North, x: 440, y: -10 }
  - { id: hil, label: Hillside, x: 440, y: 105 }
  - { id: cen, label: Central, x: 440, y: 220 }
  - { id: riv, label: Riverside, x: 440, y: 335 }
  - { id: sou, label: South, x: 440, y: 450 }
  - { id: west, label: West, x: 0, y: 220 }
  - { id: w1, label: Gate1, x: 180, y: 110 }
  - { id: w2, label: Gate2, x: 180, y: 330 }
  - { id: east, label: East, x: 880, y: 220 }
  - { id: e1, label: Gate3, x: 700, y: 110 }
  - { id: e2, label: Gate4, x: 700, y: 330 }
links:
  - { id: nor-w1, from: nor, to: w1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: hil-w1, from: hil, to: w1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: cen-w1, from: cen, to: w1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: riv-w1, from: riv, to: w1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: sou-w1, from: sou, to: w1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: nor-w2, from: nor, to: w2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: hil-w2, from: hil, to: w2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: cen-w2, from: cen, to: w2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: riv-w2, from: riv, to: w2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: sou-w2, from: sou, to: w2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: nor-e1, from: nor, to: e1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: hil-e1, from: hil, to: e1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: cen-e1, from: cen, to: e1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: riv-e1, from: riv, to: e1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: sou-e1, from: sou, to: e1, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: nor-e2, from: nor, to: e2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: hil-e2, from: hil, to: e2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: cen-e2, from: cen, to: e2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: riv-e2, from: riv, to: e2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: sou-e2, from: sou, to: e2, capacity: 40G, delay: 0.5ms, metric: 1 }
  - { id: w1-west, from: w1, to: west, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: w2-west, from: w2, to: west, capacity: 6G, delay: 0.5ms, metric: 1 }
  - { id: e1-east, from: e1, to: east, capacity: 6G, delay: 0.5ms, metric: 1 }
  - { id: e2-east, from: e2, to: east, capacity: 10G, delay: 0.5ms, metric: 1 }
demands:
  - { from: nor, to: west, rate: 2.6G }
  - { from: hil, to: west, rate: 2.6G }
  - { from: cen, to: west, rate: 2.6G, priority: high }
  - { from: riv, to: west, rate: 2.6G }
  - { from: sou, to: west, rate: 2.6G }
  - { from: nor, to: east, rate: 2.6G }
  - { from: hil, to: east, rate: 2.6G }
  - { from: cen, to: east, rate: 2.6G, priority: high }
  - { from: riv, to: east, rate: 2.6G }
  - { from: sou, to: east, rate: 2.6G }
