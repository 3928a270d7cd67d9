"""Calls a user's Python function for fadbench. python.c describes the protocol."""
from __future__ import annotations

import difflib
import importlib
import importlib.machinery
import importlib.util
import os
import struct
import sys
import time
import traceback
from types import ModuleType
from typing import Any, BinaryIO, Callable, NamedTuple

try:
    import numpy
    NUMPY_ERROR = ""
except ImportError as import_error:
    NUMPY_ERROR = str(import_error)

SETUP = struct.Struct("=dII6?2x")
REQUEST = struct.Struct("=dII")
REPLY = struct.Struct("=dQ")
LONGEST_MESSAGE = 1000


class Setup(NamedTuple):
    parameter: float
    module_size: int
    name_size: int
    takes_z: bool
    takes_parameter: bool
    takes_y: bool
    needs_im: bool
    allows_im: bool
    is_single: bool


class Refusal(Exception):
    """Its text follows the implementation's name in a sentence."""


def describe(error: BaseException) -> str:
    if isinstance(error, Refusal):
        return str(error)
    text = f"raised {type(error).__name__}" + (f": {error}"[:600] if str(error) else "")
    # This file is <string>, and the import system is <frozen ...>.
    frames = [frame for frame in traceback.extract_tb(error.__traceback__)
              if not frame.filename.startswith("<") and frame.filename != importlib.__file__]
    if not frames:
        return text
    return f"{text} ({os.path.basename(frames[-1].filename)}, line {frames[-1].lineno})"


def import_path(path: str) -> ModuleType:
    """As when a script is run, the modules beside it can be imported."""
    if not os.path.exists(path):
        raise Refusal(f"cannot be loaded: there is no file '{path}'")
    folder, base = os.path.split(os.path.abspath(path))
    sys.path.insert(0, folder)
    if os.path.isdir(path) or base.endswith(tuple(importlib.machinery.EXTENSION_SUFFIXES)):
        return importlib.import_module(base.partition(".")[0])
    loader = importlib.machinery.SourceFileLoader(os.path.splitext(base)[0],
                                                  os.path.join(folder, base))
    spec = importlib.util.spec_from_loader(loader.name, loader)
    assert spec is not None
    module = importlib.util.module_from_spec(spec)
    sys.modules.setdefault(loader.name, module)
    loader.exec_module(module)
    return module


def member(owner: object, name: str) -> object:
    if hasattr(owner, name):
        return getattr(owner, name)
    near = ", ".join(difflib.get_close_matches(name, dir(owner)))
    raise Refusal(f"has no name '{name}'" + (f"; did you mean {near}?" if near else ""))


def load(module_name: str, name: str) -> Callable[..., object]:
    if NUMPY_ERROR:
        raise Refusal(f"needs NumPy, which {sys.executable} cannot import ({NUMPY_ERROR}); "
                      "install it, or put a python3 that has it first on the PATH")
    is_path = "/" in module_name or module_name.endswith(".py")
    try:
        module = import_path(module_name) if is_path else importlib.import_module(module_name)
    except Refusal:
        raise
    except BaseException as error:
        raise Refusal(f"cannot be loaded by {sys.executable}: it {describe(error)}") from error
    function: object = module
    for part in name.split("."):
        function = member(function, part)
    if not callable(function):
        raise Refusal(f"cannot be called: it is of type {type(function).__name__}")
    return function


def arguments_for(setup: Setup, points: bytes) -> list[Any]:
    """New, contiguous arrays. In single precision the points are floats already."""
    z = numpy.frombuffer(points, numpy.complex128)
    if setup.takes_z:
        return [z.astype("complex64" if setup.is_single else "complex128")]
    columns = [z.real]
    if setup.takes_parameter:
        columns.append(numpy.full(len(z), setup.parameter))
    if setup.takes_y:
        columns.append(z.imag)
    return [column.astype("float32" if setup.is_single else "float64") for column in columns]


def result_bytes(setup: Setup, result: Any, count: int) -> bytes:
    wanted = "complex" if setup.needs_im else "real"
    values = numpy.asarray(result)
    if values.dtype.kind not in "fc":
        found = f"an array of {values.dtype}" if values.ndim > 0 else type(result).__name__
        raise Refusal(f"returned {found}, where an array of {wanted} floating-point numbers "
                      "was due")
    if values.shape != (count,):
        raise Refusal(f"returned the shape {values.shape}, where {(count,)} was due")
    is_complex = values.dtype.kind == "c"
    if (is_complex and not setup.allows_im) or (setup.needs_im and not is_complex):
        raise Refusal(f"returned {values.dtype}, but the function is {wanted} "
                      "(is --function right?)")
    with numpy.errstate(all="ignore"):
        rounded = values.astype("complex64" if setup.is_single else "complex128")
        if isinstance(result, numpy.ma.MaskedArray):  # what lies under a mask is no result
            rounded[numpy.broadcast_to(result.mask, count)] = complex("nan+nanj")
        return bytes(rounded.astype("complex128").data)


def do_other_work(seconds: float) -> None:
    """As in timed_function.c: arithmetic on more memory than a core's own caches hold."""
    memory = numpy.zeros((4 << 20) // 8)
    start = time.perf_counter()
    while time.perf_counter() - start < seconds:
        memory[::8] += 1


def seconds_of(function: Callable[..., object], arguments: list[Any], passes: int) -> float:
    start = time.perf_counter()
    for _ in range(passes):
        function(*arguments)
    return time.perf_counter() - start


def reply(out: BinaryIO, seconds: float = 0, message: str = "", results: bytes = b"") -> None:
    for stream in (sys.stdout, sys.stderr):
        if stream is not None and not stream.closed:
            stream.flush()
    text = " ".join(message.split()).encode(errors="replace")[:LONGEST_MESSAGE]
    out.write(REPLY.pack(seconds, len(text)) + text + results)
    out.flush()


def serve(source: BinaryIO, out: BinaryIO) -> None:
    setup = Setup(*SETUP.unpack(source.read(SETUP.size)))
    module_name = os.fsdecode(source.read(setup.module_size))
    function = load(module_name, os.fsdecode(source.read(setup.name_size)))
    reply(out)
    arguments: list[Any] = []
    given: list[bytes] = []
    while request := source.read(REQUEST.size):
        other_work, count, passes = REQUEST.unpack(request)
        if count > 0:
            arguments = arguments_for(setup, source.read(16 * count))
            given = [argument.tobytes() for argument in arguments]
            reply(out, results=result_bytes(setup, function(*arguments), count))
            continue
        if other_work > 0:
            do_other_work(other_work)
        # Reading the points also brings them into the cache, as if a caller had just made them.
        if [argument.tobytes() for argument in arguments] != given:
            raise Refusal("writes to its input, so it cannot be timed in repeated calls")
        reply(out, seconds_of(function, arguments, passes))


def main() -> None:
    # The pipes get new descriptors, so that the module's reading and printing cannot reach them.
    source, out = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    sys.dont_write_bytecode = True
    try:
        serve(source, out)
    except BaseException as error:  # sys.exit() too
        reply(out, message=describe(error))
        source.read()  # an exit before the parent has read the message would look like a crash


if __name__ == "__main__":
    main()
