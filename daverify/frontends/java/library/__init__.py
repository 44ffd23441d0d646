"""Compiled Java libraries, and the built-in facts that were read from the JDK."""
