"""Takes the findings, and gives what an audit leaves for its reader.

a finding      a folder with its program, its report and the compiler's output, and a line of the summary
"""
