"""busytime.h as ctypes sees it, and calls that answer Ctrl-C."""

import ctypes
import os
import threading
import warnings
from collections.abc import Mapping
from ctypes import POINTER, byref, c_bool, c_char_p, c_double, c_int, c_int64, c_void_p
from pathlib import Path
from typing import Any


class Error(Exception):
    """Anything that the library refuses."""


class Rejected(Error):
    """A rejected certificate, or no schedule within `machines`."""


class InputError(Error, ValueError):
    """Bad jobs, rows or options."""


class ResourceError(Error, OSError):
    """Out of memory or disk."""


class Notice(UserWarning):
    """What the program would print as a notice, such as a count of skipped rows."""


def structure(*fields: tuple[str, Any]) -> Any:
    """Each field is some names, and their one type."""
    members = [(name, kind) for names, kind in fields for name in names.split()]
    return type("Structure", (ctypes.Structure,), {"_fields_": members})


CJob = structure(("arrival deadline processing height", c_int64))
CRow = structure(("job machine start end", c_int64))
CSummary = structure(("busy_time peak_machines huge_tiny_time lower_bound", c_int64),
                     ("bounds", c_int64 * 5), ("optimal guarantee_checked", c_bool))
CVerdict = structure(("busy_time peak_machines migrations preemptions violations", c_int64))
CNodeUse = structure(("node_hours", c_double), ("node_time peak_nodes moves", c_int64),
                     ("is_estimate", c_bool))
TakeRow = ctypes.CFUNCTYPE(c_bool, c_void_p, CRow)
TakeNotice = ctypes.CFUNCTYPE(None, c_void_p, c_char_p)
MESSAGE_SIZE = 1024

OBJECT, TEXT, NEW, NUMBER = c_void_p, c_char_p, POINTER(c_void_p), POINTER(c_int64)
# These return a status, and take an error after the arguments that are listed.
FALLIBLE: dict[str, list[Any]] = {
    "options_new": [NEW], "options_set": [OBJECT, TEXT, TEXT],
    "instance_read_with": [TEXT, OBJECT, NEW], "solve_with": [OBJECT, OBJECT, NEW],
    "solution_rows": [OBJECT, TakeRow, c_void_p], "write_schedule": [OBJECT, TEXT],
    "write_certificate": [OBJECT, TEXT], "bound": [OBJECT, OBJECT, TEXT, NUMBER],
    "verify_file": [OBJECT, OBJECT, TEXT, POINTER(CVerdict)],
    "verify_certificate": [OBJECT, TEXT, NUMBER], "savings_find": [TEXT, TEXT, OBJECT, NEW]}
OTHERS: dict[str, list[Any]] = {
    "version": [TEXT], "options_on_notice": [None, OBJECT, TakeNotice, c_void_p],
    "options_interrupt": [None, OBJECT], "instance_size": [c_int64, OBJECT],
    "instance_capacity": [c_int64, OBJECT], "instance_job": [CJob, OBJECT, c_int64],
    "instance_id": [TEXT, OBJECT, c_int64], "instance_whole_machines": [c_int64, OBJECT, c_int64],
    "solution_summary": [CSummary, OBJECT], "savings_use": [CNodeUse, OBJECT, c_int],
    "savings_notice": [TEXT, OBJECT, c_int64],
    **{f"{kind}_free": [None, OBJECT] for kind in ("options", "instance", "solution", "savings")}}


def load() -> dict[str, Any]:
    """An installed package has the library beside it, and a checkout has it in build/."""
    here = Path(__file__).resolve().parent
    places = [here / "libbusytime.so", here / "../../../build/libbusytime.so"]
    library = ctypes.CDLL(next((str(path) for path in places if path.exists()), "libbusytime.so.0"))
    signatures = OTHERS | {name: [c_int, *types, TEXT] for name, types in FALLIBLE.items()}
    functions = {name: library[f"busytime_{name}"] for name in signatures}
    for name, (result, *arguments) in signatures.items():
        functions[name].restype, functions[name].argtypes = result, arguments
    return functions


C = load()


def encode(text: "str | os.PathLike[str]") -> bytes:
    if b"\0" in (encoded := os.fsencode(text)):
        raise InputError(f"{text!r} holds a NUL")
    return encoded


def call(name: str, *arguments: Any) -> None:
    message = ctypes.create_string_buffer(MESSAGE_SIZE)
    if status := C[name](*arguments, message):
        raise (Rejected, InputError, ResourceError)[status - 1](message.value.decode())


class Handle(c_void_p):
    """An object of the library, which is freed with this one."""

    def __init__(self, kind: str) -> None:
        super().__init__()
        self.free = C[f"{kind}_free"]

    def __del__(self) -> None:
        self.free(self)


class Options:
    """Keyword arguments, as the options of the command line that have those names."""

    def __init__(self, given: Mapping[str, object]) -> None:
        self.handle = Handle("options")
        notices: list[bytes] = []
        self.notices, self.take = notices, TakeNotice(lambda _, text: notices.append(text))
        call("options_new", byref(self.handle))
        C["options_on_notice"](self.handle, self.take, None)
        for name, value in given.items():
            if isinstance(value, Mapping):
                texts = [f"{field}={column}" for field, column in value.items()]
            else:
                texts = [] if value is None or value is False else [str(value)]
            for text in texts:
                call("options_set", self.handle, encode(name.replace("_", "-")),
                     None if value is True else encode(text))

    def call(self, name: str, *arguments: Any) -> None:
        """Python hears a signal only on its main thread, so the call runs on another. That thread
        holds on to all that the call uses, for as long as it takes to stop."""
        failures: list[Exception] = []
        done = threading.Event()

        def work(_: Options) -> None:
            try:
                call(name, *arguments)
            except Exception as failure:
                failures.append(failure)
            finally:
                done.set()

        try:
            threading.Thread(target=work, args=[self], daemon=True).start()
            while not done.wait(0.1):
                pass
        except BaseException:
            C["options_interrupt"](self.handle)
            raise
        while self.notices:
            warnings.warn(self.notices.pop(0).decode(), Notice, stacklevel=3)
        if failures:
            raise failures[0]
