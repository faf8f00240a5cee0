"""The process in which Great Expectations runs. This module loads quickly, so a command can start that first.

Its import is seconds of pure Python, so a thread would only take turns with the derivation. A plain subprocess
needs no `__main__` guard, and keeps the library's global settings (logging, warnings) out of the caller's process.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
from contextlib import suppress

from adam.errors import AdamError
from adam.validation import worker
from adam.validation.worker import Answer, Question

CANNOT = "Nothing was checked, because Great Expectations could not run"


class _Connection:
    """The worker process: started on demand, and kept for later builds until Python exits."""

    def __init__(self) -> None:
        self._lock = threading.RLock()
        self._process: subprocess.Popen[bytes] | None = None

    def start(self) -> "subprocess.Popen[bytes]":
        with self._lock:
            if self._process is not None and self._process.poll() is None:
                return self._process
            self.stop()
            path = os.pathsep.join(str(entry) for entry in sys.path if entry)
            self._process = subprocess.Popen(
                [sys.executable, "-P", worker.__file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "PYTHONPATH": path, "GX_ANALYTICS_ENABLED": "false"},
            )
            return self._process

    def stop(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            process.kill()
            with suppress(OSError), process:  # closes the pipes and reaps it
                pass

    def forget(self) -> None:
        """After a fork, the worker is the parent's to use and to stop."""
        self._lock, self._process = threading.RLock(), None

    def ask(self, questions: list[Question]) -> list[Answer]:
        with self._lock:
            try:
                process = self.start()
            except OSError as error:
                raise AdamError(f"{CANNOT}: its process did not start ({error}).") from None
            try:
                assert process.stdin and process.stdout
                pickle.dump(questions, process.stdin)
                process.stdin.flush()
                reply: list[Answer] | str = pickle.load(process.stdout)
            except (OSError, EOFError, pickle.UnpicklingError):
                reply = f"its process {_ending(process)}"
            except BaseException:
                self.stop()  # or the next caller would read this reply
                raise
            if isinstance(reply, str):
                self.stop()
                raise AdamError(f"{CANNOT}: {reply.rstrip('.')}.")
            return reply


def _ending(process: "subprocess.Popen[bytes]") -> str:
    try:
        status = process.wait(timeout=2)
    except subprocess.TimeoutExpired:
        return "sent a reply that cannot be read"
    return f"was ended by signal {-status}" if status < 0 else f"ended with status {status}"


_connection = _Connection()
atexit.register(_connection.stop)
if sys.platform != "win32":
    os.register_at_fork(after_in_child=_connection.forget)


def preload() -> None:
    """Start importing Great Expectations in the background, and return at once."""
    with suppress(OSError):  # reported when the checks run
        _connection.start()


def ask(questions: list[Question]) -> list[Answer]:
    return _connection.ask(questions)
