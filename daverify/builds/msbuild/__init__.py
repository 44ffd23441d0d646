"""Takes solutions and C# projects, and gives a target per framework, evaluated without running a task.

<DefineConstants>TRACE</DefineConstants>      the symbol TRACE, beside those of the framework
"""
