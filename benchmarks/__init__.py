"""`make bench`: every speed and memory figure, as ratios taken side by side in one run."""
