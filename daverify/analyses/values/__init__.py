"""Whether an error can really happen: possible, impossible or undecided."""
