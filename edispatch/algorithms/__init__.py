"""One file for each algorithm. None knows of power systems, files or workers."""
