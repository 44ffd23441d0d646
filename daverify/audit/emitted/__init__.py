"""Takes programs that a compiler accepts, and gives what is wrong with the code that it writes for them.

faults_of(compiler, programs)      for each, the reads of unassigned locals, or the JVM's VerifyError
"""
