name: 13unit_e150_2520
description: 13unit_e150 at 2,520 MW
base: 13unit_e150
demand: 2520
