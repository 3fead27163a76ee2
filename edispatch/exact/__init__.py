"""Lower bounds and best schedules from the structure of the problem."""
