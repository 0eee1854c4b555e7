"""Lists and pandas tables reach the library as CSV, so that its one reader has every rule."""

import csv
import os
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any, Protocol, TextIO, Union, runtime_checkable

from ._library import Error, InputError, encode


@runtime_checkable
class Frame(Protocol):
    def to_csv(self, *arguments: Any, **options: Any) -> Any: ...


Table = Union[str, "os.PathLike[str]", Frame, Iterable[Sequence[Any] | Mapping[str, Any]]]


def cells_of(row: Any, columns: Sequence[str]) -> dict[str, Any]:
    if isinstance(row, Mapping):
        return dict(row)
    if hasattr(row, "_asdict"):
        return {name: cell for name, cell in row._asdict().items() if cell is not None}
    if isinstance(row, (str, bytes)) or not 4 <= len(row) <= len(columns):
        raise InputError(f"expected ({', '.join(columns[:4])}), not {row!r}")
    return dict(zip(columns, row))


def write_rows(file: TextIO, rows: Iterable[Any], columns: Sequence[str]) -> None:
    cells = [cells_of(row, columns) for row in rows]
    header = list(dict.fromkeys(name for row in cells for name in row)) or columns[:4]
    if "id" in header:
        cells = [{"id": number, **row} for number, row in enumerate(cells, 1)]
    writer = csv.DictWriter(file, header, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writeheader()
    writer.writerows(cells)


@contextmanager
def as_file(table: Table, name: str, columns: Sequence[str]) -> Iterator[bytes]:
    """In messages, a table goes by `name`, and its first row is on line 2."""
    if isinstance(table, (str, os.PathLike)):
        path = encode(table)
        os.stat(path)
        yield path
        return
    with tempfile.NamedTemporaryFile("w", encoding="utf-8", newline="", suffix=".csv") as file:
        if isinstance(table, Frame):
            table.to_csv(file, index=table.index.name is not None,  # type: ignore[attr-defined]
                         quoting=csv.QUOTE_NONNUMERIC)
        else:
            write_rows(file, table, columns)  # type: ignore[arg-type]
        file.flush()
        try:
            yield encode(file.name)
        except Error as error:
            raise type(error)(str(error).replace(file.name, name)) from None
