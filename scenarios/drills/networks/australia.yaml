# An invented backbone whose standby links are leased by the hour.
version: 1
name: Australia
nodes:
  - { id: per, label: Perth, lat: -31.95, lon: 115.86 }
  - { id: ade, label: Adelaide, lat: -34.93, lon: 138.6 }
  - { id: mel, label: Melbourne, lat: -37.81, lon: 144.96 }
  - { id: can, label: Canberra, lat: -35.28, lon: 149.13 }
  - { id: syd, label: Sydney, lat: -33.87, lon: 151.21 }
  - { id: bri, label: Brisbane, lat: -27.47, lon: 153.03 }
  - { id: tow, label: Townsville, lat: -19.26, lon: 146.82 }
  - { id: dar, label: Darwin, lat: -12.46, lon: 130.84 }
  - { id: ali, label: Alice Springs, lat: -23.7, lon: 133.88 }
  - { id: hob, label: Hobart, lat: -42.88, lon: 147.33 }
links:
  - {
      id: per-ade,
      from: per,
      to: ade,
      capacity: 40G,
      delay: 13.9ms,
      metric: 40,
      riskGroups: [perth-east],
    }
  - {
      id: per-ali,
      from: per,
      to: ali,
      capacity: 40G,
      delay: 12.9ms,
      metric: 60,
      riskGroups: [perth-east],
    }
  - { id: ade-mel, from: ade, to: mel, capacity: 100G, delay: 4.2ms, metric: 15 }
  - { id: ade-ali, from: ade, to: ali, capacity: 40G, delay: 8.6ms, metric: 30 }
  - { id: ade-syd, from: ade, to: syd, capacity: 40G, delay: 7.6ms, metric: 35 }
  - { id: mel-can, from: mel, to: can, capacity: 100G, delay: 3.0ms, metric: 10 }
  - { id: can-syd, from: can, to: syd, capacity: 100G, delay: 1.6ms, metric: 10 }
  - { id: syd-bri, from: syd, to: bri, capacity: 100G, delay: 4.8ms, metric: 15 }
  - { id: bri-tow, from: bri, to: tow, capacity: 40G, delay: 7.2ms, metric: 25 }
  - {
      id: tow-dar,
      from: tow,
      to: dar,
      capacity: 40G,
      delay: 12.1ms,
      metric: 45,
      riskGroups: [darwin-south],
    }
  - {
      id: ali-dar,
      from: ali,
      to: dar,
      capacity: 40G,
      delay: 8.4ms,
      metric: 30,
      riskGroups: [darwin-south],
    }
  - { id: ali-bri, from: ali, to: bri, capacity: 40G, delay: 12.8ms, metric: 50 }
  - {
      id: mel-hob,
      from: mel,
      to: hob,
      capacity: 40G,
      delay: 3.9ms,
      metric: 15,
      riskGroups: [hobart-landing],
    }
  - {
      id: hob-ade,
      from: hob,
      to: ade,
      capacity: 40G,
      delay: 7.5ms,
      metric: 30,
      riskGroups: [hobart-landing],
    }
  - { id: per-dar, from: per, to: dar, capacity: 40G, delay: 17.2ms, metric: 70, standby: true }
  - { id: hob-syd, from: hob, to: syd, capacity: 40G, delay: 6.9ms, metric: 40, standby: true }
demands:
  - { from: syd, to: mel, rate: 22G }
  - { from: mel, to: syd, rate: 20G }
  - { from: syd, to: bri, rate: 16G }
  - { from: bri, to: syd, rate: 14G }
  - { from: syd, to: per, rate: 8G }
  - { from: per, to: syd, rate: 7G }
  - { from: mel, to: per, rate: 6G, priority: high }
  - { from: per, to: mel, rate: 5G, priority: high }
  - { from: syd, to: ade, rate: 8G }
  - { from: ade, to: syd, rate: 7G }
  - { from: mel, to: ade, rate: 9G }
  - { from: ade, to: mel, rate: 8G }
  - { from: can, to: syd, rate: 8G, priority: high }
  - { from: syd, to: can, rate: 8G, priority: high }
  - { from: can, to: mel, rate: 6G }
  - { from: mel, to: can, rate: 6G }
  - { from: mel, to: bri, rate: 8G }
  - { from: bri, to: mel, rate: 7G }
  - { from: syd, to: dar, rate: 5G }
  - { from: dar, to: syd, rate: 4G }
  - { from: can, to: dar, rate: 3G, priority: high }
  - { from: dar, to: can, rate: 3G, priority: high }
  - { from: ade, to: dar, rate: 3G }
  - { from: dar, to: ade, rate: 2G }
  - { from: bri, to: tow, rate: 7G }
  - { from: tow, to: bri, rate: 6G }
  - { from: syd, to: tow, rate: 4G, priority: high }
  - { from: tow, to: syd, rate: 3G, priority: high }
  - { from: mel, to: hob, rate: 8G }
  - { from: hob, to: mel, rate: 7G }
  - { from: can, to: hob, rate: 3G, priority: high }
  - { from: hob, to: can, rate: 3G, priority: high }
  - { from: ade, to: ali, rate: 3G }
  - { from: ali, to: ade, rate: 2G }
  - { from: ade, to: per, rate: 4G }
  - { from: per, to: ade, rate: 4G }
