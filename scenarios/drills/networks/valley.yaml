# An invented regional network of old routers, with three sites on single links.
version: 1
name: Valley
nodes:
  - { id: hub, label: Junction, x: 330, y: 250 }
  - { id: mil, label: Mill, x: 150, y: 170 }
  - { id: qua, label: Quarry, x: 330, y: 70 }
  - { id: bri, label: Bridge, x: 510, y: 170 }
  - { id: fer, label: Ferry, x: 470, y: 400 }
  - { id: mar, label: Market, x: 190, y: 400 }
  - { id: dam, label: Dam, x: -20, y: 90 }
  - { id: obs, label: Observatory, x: 690, y: 90 }
  - { id: lig, label: Lighthouse, x: 660, y: 470 }
links:
  - { id: hub-mil, from: hub, to: mil, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: hub-bri, from: hub, to: bri, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: hub-fer, from: hub, to: fer, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: mil-qua, from: mil, to: qua, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: qua-bri, from: qua, to: bri, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: bri-fer, from: bri, to: fer, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: fer-mar, from: fer, to: mar, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: mar-mil, from: mar, to: mil, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: mil-dam, from: mil, to: dam, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: bri-obs, from: bri, to: obs, capacity: 10G, delay: 0.5ms, metric: 1 }
  - { id: fer-lig, from: fer, to: lig, capacity: 10G, delay: 0.5ms, metric: 1 }
demands:
  - { from: hub, to: mil, rate: 8G }
  - { from: mil, to: hub, rate: 8G }
  - { from: hub, to: bri, rate: 8G, priority: high }
  - { from: bri, to: hub, rate: 8G, priority: high }
  - { from: hub, to: fer, rate: 8G }
  - { from: fer, to: hub, rate: 8G }
  - { from: mil, to: qua, rate: 8G }
  - { from: qua, to: mil, rate: 8G }
  - { from: qua, to: bri, rate: 8G }
  - { from: bri, to: qua, rate: 8G }
  - { from: bri, to: fer, rate: 8G }
  - { from: fer, to: bri, rate: 8G }
  - { from: fer, to: mar, rate: 8G, priority: high }
  - { from: mar, to: fer, rate: 8G, priority: high }
  - { from: mar, to: mil, rate: 8G }
  - { from: mil, to: mar, rate: 8G }
  - { from: hub, to: dam, rate: 0.7G }
  - { from: dam, to: hub, rate: 0.2G }
  - { from: mar, to: dam, rate: 0.6G }
  - { from: dam, to: mar, rate: 0.1G }
  - { from: hub, to: obs, rate: 0.7G }
  - { from: obs, to: hub, rate: 0.2G }
  - { from: qua, to: obs, rate: 0.6G }
  - { from: obs, to: qua, rate: 0.1G }
  - { from: hub, to: lig, rate: 0.7G }
  - { from: lig, to: hub, rate: 0.2G }
  - { from: mar, to: lig, rate: 0.6G }
  - { from: lig, to: mar, rate: 0.1G }
