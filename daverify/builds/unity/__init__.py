"""Unity: assembly definitions, the predefined assemblies, and the symbols of the editor."""
