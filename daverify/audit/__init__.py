"""Differential testing of compilers: run them, compare with the proofs, reduce and document what differs."""
