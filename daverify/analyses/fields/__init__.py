"""Takes a program's classes, and gives a verdict on each initialisation: is a field read before its store?

    static A ONLY = new A();  static Log LOG = new Log();  A() { LOG.add(); }      `LOG` is read too early

`summary/` turns each body into `steps`. `flow` follows them through calls, to find all that may run. `trees`
puts that into a core tree, for the same proof that a method gets. Where the proof fails, `replay` looks for a
run that shows the read.
"""
