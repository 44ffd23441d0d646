"""The parts of a message that all kinds of result have in common."""

from collections.abc import Iterator

from daverify.report.terminal import Style, safe

_WIDEST_EXCERPT = 160


def note_line(place: str, text: str, style: Style) -> str:
    return f"{style('bold', f'{place}:')} {style('cyan', 'note')}: {safe(text)}"


def excerpt_lines(line: int, column: int, text: str, style: Style) -> Iterator[str]:
    first = max(0, column - _WIDEST_EXCERPT + 20)
    if excerpt := text[first : first + _WIDEST_EXCERPT]:
        lead = safe(excerpt[: column - 1 - first]).expandtabs(4)
        yield f"{line:>5} | {safe(excerpt).expandtabs(4)}"
        yield f"{'':>5} | {' ' * len(lead)}{style('red', '^')}"


def shortened(lines: list[str], most: int | None) -> list[str]:
    if most and len(lines) > most:
        lines[2 : 3 - most] = [f"... {len(lines) - most + 1} more steps, which `daverify explain` shows"]
    return lines
