"""Speed and memory, measured beside a peer. docs/performance.md has the commands and the figures."""
