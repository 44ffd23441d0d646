"""The errors that `--flow-errors` adds. It takes a `Lowered` file, and gives `FlowFindings`.

int F(bool b) { if (b) return 1; }      CS0161, with the path "`b` is false"
"""
