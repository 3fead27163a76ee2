name: 80unit
description: 40unit twice over
source:
  evidence: >-
    The table is that of 40unit, whose optimum equals the published one.
base: 40unit
copies: 2
demand: 21000
