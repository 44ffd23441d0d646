"""The types of expressions (JLS chapters 4, 5, 15 and 18), worked out only where the lowering asks."""
