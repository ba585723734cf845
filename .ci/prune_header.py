"""Usage: clang -E -dD -dI blis.h | prune_header.py SOURCE... > pruned/blis.h

Prints blis.h without the functions and function types of BLIS that the sources never name. Every
check of clang-tidy would otherwise visit ten thousand declarations, for each file.
"""

import re
import sys
from pathlib import Path
from typing import Iterable, Iterator

WORD = re.compile(r"[A-Za-z_]\w*")
# The name in a function, or in a typedef of a pointer to one.
DECLARED = re.compile(r"\b(bli_\w+|cblas_\w+|[a-z0-9]+_)\s*\(|\(\s*\*\s*(\w+_v?ft)\s*\)")
# The names of the addon's typed calls are pasted together, so the sources do not show them.
PASTED = re.compile(r"bli_(dd|zz|td|qd|q)|i?(dd|zz|td|qd|q)\w+_$")


def own_lines(lines: Iterable[str]) -> Iterator[str]:
    """Those of blis.h itself, among which its #include lines stand for the rest."""
    inside = False
    for line in lines:
        if marker := re.match(r'# \d+ "(.*)"', line):
            inside = marker[1].endswith("blis.h")
        elif inside and line.strip():
            yield line


def pieces(lines: Iterable[str]) -> Iterator[str]:
    """Directives, and the declarations between them."""
    piece, depth = "", 0
    for line in lines:
        if line.startswith("#"):
            yield line
            continue
        for part in re.split(r"([{};])", line):
            piece += part
            depth += (part == "{") - (part == "}")
            ends_function = part == "}" and piece.lstrip().startswith("static")
            if depth == 0 and (part == ";" or ends_function):
                yield piece + "\n"
                piece = ""


def optional_name(piece: str) -> str:
    """The name that a piece defines, or nothing if the piece must stay."""
    if piece.startswith("#"):
        macro = re.match(r"#define (\w+)\(", piece)
        return macro[1] if macro else ""
    found = DECLARED.search(piece.split("{")[0])
    name = found[1] or found[2] if found else ""
    return "" if PASTED.match(name) else name


def main() -> None:
    named = [(optional_name(piece), piece) for piece in pieces(own_lines(sys.stdin))]
    used = {""}.union(*(WORD.findall(Path(path).read_text()) for path in sys.argv[1:]))
    count = 0
    while count != len(used):
        count = len(used)
        used.update(*(WORD.findall(piece) for name, piece in named if name in used))
    print("#pragma once")
    print("".join(piece for name, piece in named if name in used))


if __name__ == "__main__":
    main()
