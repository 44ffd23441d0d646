"""The flow errors that `--flow-errors` adds."""
