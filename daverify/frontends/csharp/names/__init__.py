"""What a program declares, and which declaration a name refers to."""
