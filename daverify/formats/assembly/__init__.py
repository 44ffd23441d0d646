"""A .NET assembly (ECMA-335): its tables, and what its types declare."""
