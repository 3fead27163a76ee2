"""One file for each command. Commands import what they need when run, to start fast."""
