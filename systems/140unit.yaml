name: 140unit
description: The Korean 140 units with valve points and zones, without ramps
base: 140unit_ramp
ramps: false
