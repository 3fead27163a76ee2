"""The one tolerance, apart from the model so that compiled code can read it without pydantic."""

TOLERANCE = 1e-6
"""A schedule is feasible when every constraint holds to this many MW."""
