"""Takes the declarations of a compilation, and gives the one that a name refers to, or a doubt.

`List<int>` under `using System.Collections.Generic;`
    the definition System.Collections.Generic.List`1
"""
