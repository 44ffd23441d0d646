"""The shares of the three answers on a code base with errors, and what finding them costs.

python -m benchmarks.run_time_planted path/to/broken --repeats 5
"""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from collections import Counter
from functools import partial

from benchmarks.measure import Job, costs


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("path")
    parser.add_argument("--repeats", type=int, default=5)
    options, for_prove = parser.parse_known_args()
    with tempfile.TemporaryDirectory() as folder:
        out = f"{folder}/certificates"
        command = [
            sys.executable,
            "-m",
            "daverify",
            "prove",
            options.path,
            "--no-cache",
            "--out",
            out,
            *for_prove,
        ]
        report = json.loads(subprocess.run([*command, "--format", "json"], stdout=subprocess.PIPE).stdout)
        answers = Counter(
            error["at_run_time"] for method in report["methods"] for error in method["diagnostics"]
        )
        for answer, count in answers.most_common():
            print(f"{answer}: {count} of {answers.total()} ({count / answers.total():.1%})")
        clear = partial(shutil.rmtree, out, ignore_errors=True)
        judged, plain = costs([Job(command, clear), Job([*command, "--no-run-time"], clear)], options.repeats)
    print(f"with answers: {judged}; without: {plain}; {judged.relative_to(plain)}")
    if plain.cpu_seconds:
        print(f"{judged.cpu_seconds / plain.cpu_seconds:.2f}x CPU time")


if __name__ == "__main__":
    main()
