name: 13unit_e150
description: 13unit with unit 3's valve amplitude at 150
base: 13unit
change:
  3: {valve_amplitude: 150}
