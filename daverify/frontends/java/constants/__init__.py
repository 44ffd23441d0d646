"""Constant expressions (JLS 15.29), which decide what code is dead."""
