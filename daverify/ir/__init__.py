"""The language-neutral core tree, the rule sets, and what a front end provides."""
