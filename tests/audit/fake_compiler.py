"""A compiler that prints errors as csc does, and misbehaves as its first argument says.

It reports each `return x;` in a file that assigns `x` only under an `if`, which passes the self-test. A mode
that ends in `-marked` misbehaves only when a file mentions `Marked`. Each call is logged to $FAKE_LOG.
"""

import os
import sys
import time

mode, *arguments = sys.argv[1:]
if "-version" in arguments:
    print(os.environ.get("FAKE_VERSION", "fake 1.0"))
    sys.exit(0)
texts = {}
for name in filter(os.path.isfile, arguments):
    with open(name, encoding="utf-8") as file:  # noqa: PTH123 (pathlib would double the start-up time)
        texts[name] = file.read()
if log := os.environ.get("FAKE_LOG"):
    with open(log, "a") as file:  # noqa: PTH123
        print(os.getpid(), os.getcwd(), sum("Marked" in text for text in texts.values()), file=file)  # noqa: PTH109

marked = [name for name, text in texts.items() if "Marked" in text]
if mode.endswith("-marked"):
    mode = mode.removesuffix("-marked") if marked else "plain"
mode = os.environ.get("FAKE_MODE", mode) if mode != "plain" else mode
if mode == "hang":
    time.sleep(120)
while mode == "flood":
    sys.stdout.write("x" * 2**20)
if mode == "crash":
    print(
        "Unhandled exception. System.NullReferenceException: oops\n   at Flow.Visit(Node n) in Flow.cs:line 7"
    )
if mode in ("crash", "silent", "accept"):
    sys.exit({"crash": 134, "silent": 1, "accept": 0}[mode])

unassigned = "CS0165: Use of unassigned local variable 'x'"
if mode in ("syntax", "unrelated"):  # Like real ones, it then analyses no file.
    message = "CS1002: ; expected" if mode == "syntax" else "CS0103: \x1b[2J <b>no</b> | such `name`"
    errors = [(name, 1, message) for name in marked]
elif mode == "blind":
    errors = [(name, 1, "CS1525: Invalid expression term") for name in texts if "= ;" in texts[name]]
else:
    errors = [
        (name, number, unassigned)
        for name, text in texts.items()
        for number, line in enumerate(text.split("\n"), 1)
        if "return x;" in line and (") x = n;" in text or (mode == "reject" and name in (marked or texts)))
    ]
for name, number, message in errors:
    print(f"{name}({number},1): error {message}")
sys.exit(bool(errors))
