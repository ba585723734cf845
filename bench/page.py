"""Writes a result's figures into the marked tables of a Markdown page. A marker is

    <!-- rivals: ddgemm, casc; n=64, n=256 -->

It names the result, and then gives a selector for each row of the table that follows, and one for
each column after the first. A cell's two selectors together pick its figure. Words such as `n=64`
pick the result's row. The other words are joined to name its column, as `gesv` and `-eigen` are, or
as `flint/ours` the ratio of two. The selector `-` keeps a cell's text, and headings are kept too.
The <sub> line after the table gets the names of the CPU and the result. A marker without selectors
has no table, and its <sub> line gets the versions that were timed.
"""

import math
import re
from pathlib import Path

Row = dict[str, str]
CAPTION = r"<sub>.*</sub>\n"


class Unquotable(Exception):
    pass


def rows_of(lines: list[str]) -> list[Row]:
    """The last comment before a row names its columns."""
    rows, names = [], []
    for line in lines:
        if line.startswith("#"):
            names = line[1:].split()
        elif words := line.split():
            if len(words) != len(names):
                raise Unquotable(f"the row '{line}' does not fit its heading")
            rows.append(dict(zip(names, words)))
    return rows


def figure(rows: list[Row], selectors: str) -> float:
    keys = dict(word.split("=") for word in selectors.split() if "=" in word)
    columns = "".join(word for word in selectors.split() if "=" not in word).split("/")
    for row in rows:
        if keys.items() <= row.items() and all(column in row for column in columns):
            return float(row[columns[0]]) / math.prod(float(row[each]) for each in columns[1:])
    raise Unquotable(f"the result has no figure for '{selectors}'")


def shown(x: float) -> str:
    """Two digits, which is all that a timing has. NaN stands for what was not measured."""
    if math.isnan(x):
        return ""
    x = float(f"{x:.2g}")
    return f"{x:.0f}" if x >= 10 else f"{x:.1f}" if x >= 1 else f"{x:.2f}" if x >= 0.1 else f"{x:g}"


def filled(table: str, marker: str, rows: list[Row]) -> str:
    down, across = ([each.strip() for each in part.split(",")] for part in marker.split(";"))
    heading, rule, *body = table.splitlines()
    cells = [[cell.strip() for cell in line.split("|")[1:-1]] for line in body]
    if len(cells) != len(down) or any(len(line) != 1 + len(across) for line in cells):
        raise Unquotable(f"the table under '{heading}' does not have its marker's shape")
    for line, of_row in zip(cells, down):
        for column, of_column in enumerate(across, 1):
            if "-" not in (of_row, of_column):
                line[column] = shown(figure(rows, f"{of_row} {of_column}"))
    return "\n".join([heading, rule, *(f"| {' | '.join(line)} |" for line in cells), ""])


def quote(result: Path, page: Path) -> None:
    """Writes all of the result's tables, or none."""
    name = result.stem
    first, title, *_ = lines = result.read_text().splitlines()
    rows, cpu = rows_of(lines), first.removeprefix("# CPU: ")
    kernels = "".join(f", `{each}` kernels" for each in re.findall(r"kernels (\w+)$", title))

    def with_figures(found: re.Match[str]) -> str:
        table = filled(found["table"], found["selectors"], rows)
        return f"{found['marker']}{table}\n<sub>{cpu}{kernels}; `{name}`</sub>\n"

    def with_versions(found: re.Match[str]) -> str:
        return f"{found['marker']}<sub>{cpu}: {title.partition(': ')[2]}</sub>\n"

    text = re.sub(rf"(?P<marker><!-- {name}:(?P<selectors>(?s:.*?))-->\n)"
                  rf"(?P<table>(?:\|.*\n)+)\n{CAPTION}", with_figures, page.read_text("utf-8"))
    text = re.sub(rf"(?P<marker><!-- {name} -->\n){CAPTION}", with_versions, text)
    page.write_text(text, "utf-8")
