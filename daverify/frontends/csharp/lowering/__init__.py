"""From the C# syntax tree to the core tree. Each module registers its rules with `body`."""
