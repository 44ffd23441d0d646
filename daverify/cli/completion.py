"""Prints a script that completes daverify's commands and options in a shell."""

import argparse

import shtab

from daverify.cli.main import COMMANDS, build_parser

EXAMPLES = """
eval "$(daverify completion bash)"
daverify completion zsh > ~/.zfunc/_daverify
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("shell", choices=shtab.SUPPORTED_SHELLS)


def run(options: argparse.Namespace) -> int:
    parser = build_parser(list(COMMANDS))
    _complete_paths(parser)
    print(shtab.complete(parser, options.shell))
    return 0


def _complete_paths(parser: argparse.ArgumentParser) -> None:
    for action in parser._actions:
        if isinstance(action.choices, dict):
            for command in action.choices.values():
                _complete_paths(command)
        elif action.metavar in ("PATH", "FILE", "DIR"):
            vars(action)["complete"] = shtab.DIRECTORY if action.metavar == "DIR" else shtab.FILE
