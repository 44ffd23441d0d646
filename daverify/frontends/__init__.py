"""The front ends. Each turns its own input into operations, and none imports another."""
