"""Reads a C# body a second time, for its values: see `daverify.ir.values`."""
