# An invented national backbone with room to spare: it rides out any one cut.
version: 1
name: Britain
nodes:
  - { id: lon, label: London, lat: 51.51, lon: -0.13 }
  - { id: bri, label: Bristol, lat: 51.45, lon: -2.59 }
  - { id: cam, label: Cambridge, lat: 52.21, lon: 0.12 }
  - { id: bir, label: Birmingham, lat: 52.49, lon: -1.89 }
  - { id: man, label: Manchester, lat: 53.48, lon: -2.24 }
  - { id: lee, label: Leeds, lat: 53.8, lon: -1.55 }
  - { id: new, label: Newcastle, lat: 54.98, lon: -1.62 }
  - { id: edi, label: Edinburgh, lat: 55.95, lon: -3.19 }
  - { id: gla, label: Glasgow, lat: 55.86, lon: -4.25 }
links:
  - { id: lon-bri, from: lon, to: bri, capacity: 100G, delay: 1.1ms, metric: 20 }
  - { id: lon-bir, from: lon, to: bir, capacity: 100G, delay: 1.1ms, metric: 20 }
  - { id: lon-cam, from: lon, to: cam, capacity: 100G, delay: 0.5ms, metric: 10 }
  - { id: bri-bir, from: bri, to: bir, capacity: 100G, delay: 0.8ms, metric: 15 }
  - { id: cam-lee, from: cam, to: lee, capacity: 100G, delay: 1.4ms, metric: 30 }
  - { id: bir-man, from: bir, to: man, capacity: 100G, delay: 0.7ms, metric: 15 }
  - { id: man-lee, from: man, to: lee, capacity: 100G, delay: 0.4ms, metric: 10 }
  - { id: lee-new, from: lee, to: new, capacity: 100G, delay: 0.9ms, metric: 15 }
  - { id: new-edi, from: new, to: edi, capacity: 100G, delay: 1.0ms, metric: 15 }
  - { id: edi-gla, from: edi, to: gla, capacity: 100G, delay: 0.4ms, metric: 10 }
  - { id: man-gla, from: man, to: gla, capacity: 100G, delay: 1.9ms, metric: 35 }
demands:
  - { from: lon, to: man, rate: 14G }
  - { from: man, to: lon, rate: 10G }
  - { from: lon, to: bir, rate: 12G }
  - { from: bir, to: lon, rate: 9G }
  - { from: lon, to: lee, rate: 11G }
  - { from: lee, to: lon, rate: 8G }
  - { from: lon, to: gla, rate: 9G }
  - { from: gla, to: lon, rate: 7G }
  - { from: lon, to: edi, rate: 8G, priority: high }
  - { from: edi, to: lon, rate: 6G, priority: high }
  - { from: lon, to: bri, rate: 13G }
  - { from: bri, to: lon, rate: 10G }
  - { from: lon, to: cam, rate: 7G }
  - { from: cam, to: lon, rate: 6G }
  - { from: lon, to: new, rate: 6G }
  - { from: new, to: lon, rate: 5G }
  - { from: bri, to: man, rate: 5G }
  - { from: man, to: bri, rate: 4G }
  - { from: bri, to: bir, rate: 4G }
  - { from: bir, to: bri, rate: 4G }
  - { from: man, to: gla, rate: 5G }
  - { from: gla, to: man, rate: 4G }
  - { from: man, to: lee, rate: 6G }
  - { from: lee, to: man, rate: 6G }
  - { from: edi, to: gla, rate: 6G }
  - { from: gla, to: edi, rate: 6G }
  - { from: cam, to: edi, rate: 3G }
  - { from: edi, to: cam, rate: 3G }
  - { from: lee, to: new, rate: 4G }
  - { from: new, to: lee, rate: 3G }
  - { from: bir, to: new, rate: 3G }
  - { from: new, to: bir, rate: 2G }
