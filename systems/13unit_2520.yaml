name: 13unit_2520
description: 13unit at 2,520 MW
base: 13unit
demand: 2520
