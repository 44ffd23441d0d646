"""Takes folders, build files and argument files, and gives compilations. Nothing in them is run.

Shop.csproj      its sources, symbols, language version and references, and what is left out
"""
