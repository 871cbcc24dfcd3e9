"""Talks to a child process through pipes, with deadlines."""

import os
import re
import select
import signal
import subprocess
import tempfile
import time


class Dialogue:
    """`ask` raises TimeoutError if the reply is late, and EOFError if the process has ended."""

    def __init__(self, command: list[str]) -> None:
        self._folder = tempfile.TemporaryDirectory()  # Peers leave history files behind.
        self._process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            cwd=self._folder.name,
            env=os.environ | {"OMP_NUM_THREADS": "1", "PYTHONHASHSEED": "0"},
            bufsize=0,
            start_new_session=True,
        )
        self._unread = b""

    def ask(self, request: str, reply: str, seconds: float) -> str:
        """Sends a line, and gives the group of the first line of output that matches `reply` as a whole."""
        assert self._process.stdin is not None
        try:
            self._process.stdin.write(request.encode() + b"\n")
        except BrokenPipeError as error:
            raise EOFError from error
        deadline = time.monotonic() + seconds
        while True:
            if found := re.fullmatch(reply, self._read_line(deadline).strip()):
                return found[1]

    def _read_line(self, deadline: float) -> str:
        assert self._process.stdout is not None
        chunks = [self._unread]
        while b"\n" not in chunks[-1]:
            left = deadline - time.monotonic()
            if left <= 0 or not select.select([self._process.stdout], [], [], left)[0]:
                raise TimeoutError
            chunks.append(os.read(self._process.stdout.fileno(), 1 << 16))
            if not chunks[-1]:
                raise EOFError
        line, _, self._unread = b"".join(chunks).partition(b"\n")
        return line.decode(errors="replace")

    def close(self) -> None:
        # The whole group, as Maxima and FriCAS start through scripts.
        os.killpg(self._process.pid, signal.SIGKILL)
        self._process.communicate()
        self._folder.cleanup()
