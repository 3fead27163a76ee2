"""The validated system and the plain NumPy audit: the judge of everything else."""
