name: 15unit_noramp
description: 15unit without ramps
base: 15unit
ramps: false
