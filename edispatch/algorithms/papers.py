"""The five papers that the algorithms are taken from."""

DIAZ = (
    'P. Díaz, A. Gonzalez, F. Fausto and O. Salas, "Selfish Herd Optimizer for Solving Dynamic '
    'Economic Dispatch with Valve-Point Effects"'
)
ELSAYED_HBA = (
    'W. T. Elsayed, "Enhanced Honey Badger Algorithm With Lévy Flights for Solving Economic Load '
    'Dispatch Problems"'
)
ELSAYED_MSSA = (
    'W. T. Elsayed, Y. G. Hegazy, F. M. Bendary and M. S. El-bages, "Modified social spider '
    'algorithm for solving the economic dispatch problem", 2016'
)
REHMAN = (
    'K. Rehman and A. Ahmad, "A Novel Hybrid Moth Flame Optimization with Sequential Quadratic '
    'Programming Algorithm for Solving Economic Load Dispatch Problem"'
)
TURGUT = (
    'O. E. Turgut, "Improved Artificial Cooperative Search Algorithm for Solving Non-convex '
    'Economic Dispatch Problems with Valve-point Effects", 2018'
)
