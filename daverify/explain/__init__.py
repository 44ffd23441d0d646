"""A proof made visible: its sets, paths and graph, in a terminal, on a page and as DOT."""
