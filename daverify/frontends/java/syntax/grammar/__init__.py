"""The grammar of JLS chapter 19, one module per part. Importing a module adds its rules to `base.GRAMMAR`."""
