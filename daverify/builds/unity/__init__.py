"""Takes a Unity project, and gives a target per assembly, with the symbols of the editor.

Assets/Game/Game.asmdef      the scripts below Assets/Game, as the assembly Game
"""
