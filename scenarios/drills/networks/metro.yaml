# An invented city network: six sites, each joined to two of four core routers that have no customers.
version: 1
name: Metro
nodes:
  - { id: c1, label: Core1, x: 220, y: 160 }
  - { id: c2, label: Core2, x: 460, y: 160 }
  - { id: c3, label: Core3, x: 460, y: 340 }
  - { id: c4, label: Core4, x: 220, y: 340 }
  - { id: air, label: Airport, x: 340, y: 10 }
  - { id: har, label: Harbour, x: 660, y: 130 }
  - { id: uni, label: University, x: 660, y: 370 }
  - { id: old, label: Old Town, x: 340, y: 490 }
  - { id: hos, label: Hospital, x: 20, y: 370 }
  - { id: exc, label: Exchange, x: 20, y: 130 }
links:
  - { id: c1-c2, from: c1, to: c2, capacity: 100G, delay: 0.5ms, metric: 10 }
  - { id: c2-c3, from: c2, to: c3, capacity: 100G, delay: 0.5ms, metric: 10 }
  - { id: c3-c4, from: c3, to: c4, capacity: 100G, delay: 0.5ms, metric: 10 }
  - { id: c4-c1, from: c4, to: c1, capacity: 100G, delay: 0.5ms, metric: 10 }
  - { id: air-c1, from: air, to: c1, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: air-c2, from: air, to: c2, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: har-c2, from: har, to: c2, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: har-c3, from: har, to: c3, capacity: 40G, delay: 0.5ms, metric: 60 }
  - { id: uni-c3, from: uni, to: c3, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: uni-c2, from: uni, to: c2, capacity: 40G, delay: 0.5ms, metric: 60 }
  - { id: old-c3, from: old, to: c3, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: old-c4, from: old, to: c4, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: hos-c4, from: hos, to: c4, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: hos-c1, from: hos, to: c1, capacity: 40G, delay: 0.5ms, metric: 60 }
  - { id: exc-c1, from: exc, to: c1, capacity: 40G, delay: 0.5ms, metric: 50 }
  - { id: exc-c4, from: exc, to: c4, capacity: 40G, delay: 0.5ms, metric: 60 }
demands:
  - { from: exc, to: har, rate: 8G }
  - { from: har, to: exc, rate: 6G }
  - { from: exc, to: uni, rate: 9G }
  - { from: uni, to: exc, rate: 7G }
  - { from: exc, to: air, rate: 6G }
  - { from: air, to: exc, rate: 5G }
  - { from: exc, to: old, rate: 7G }
  - { from: old, to: exc, rate: 6G }
  - { from: hos, to: uni, rate: 7G, priority: high }
  - { from: uni, to: hos, rate: 7G, priority: high }
  - { from: hos, to: air, rate: 3G, priority: high }
  - { from: air, to: hos, rate: 3G, priority: high }
  - { from: har, to: old, rate: 5G }
  - { from: old, to: har, rate: 5G }
  - { from: air, to: old, rate: 5G }
  - { from: old, to: air, rate: 4G }
  - { from: har, to: air, rate: 6G }
  - { from: air, to: har, rate: 6G }
  - { from: uni, to: old, rate: 4G }
  - { from: old, to: uni, rate: 4G }
  - { from: hos, to: har, rate: 4G }
  - { from: har, to: hos, rate: 3G }
