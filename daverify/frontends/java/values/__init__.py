"""Reads a Java body a second time, for its values: see `daverify.ir.values`."""
