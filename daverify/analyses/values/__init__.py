"""Takes a rejected method, and says of each error whether it can really happen. `--placeholders` too.

if (n > 0) x = 1; if (n > 5) Use(x);      impossible: the two conditions conflict
"""
