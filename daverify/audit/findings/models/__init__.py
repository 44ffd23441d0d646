"""The standards as small interpreters. They take a program, and give the errors that the text demands.

A change of one rule that makes a model agree with a compiler explains what the compiler does.

    the JLS model, with "a cast keeps its operand's outcomes apart"      what javac does
"""
