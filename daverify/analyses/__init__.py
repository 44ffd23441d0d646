"""The analyses. Each sees a method as operations or as a core tree, and never its syntax."""
