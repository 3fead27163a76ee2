"""From a config to a list of trials, through the workers, into the store."""
