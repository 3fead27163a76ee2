name: 1400unit
base: 140unit
copies: 10
demand: 493420
