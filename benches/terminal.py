"""Running a benchmark's program on a terminal of its own."""

import contextlib
import fcntl
import os
import pty
import struct
import subprocess
import termios

ENVIRONMENT = {"TERM": "xterm-256color", "LC_ALL": "C.UTF-8", "PATH": os.defpath}


def run_on_pty(command: list[str], settings: dict[str, str], rows: int, cols: int) -> bytes:
    """Returns what the terminal was sent. `settings` add to the environment."""
    master, slave = pty.openpty()
    fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", rows, cols, 0, 0))
    with subprocess.Popen(command, stdin=slave, stdout=slave, env=ENVIRONMENT | settings) as child:
        os.close(slave)
        # Reading ends in an error once the child has closed the terminal.
        chunks = []
        with contextlib.suppress(OSError):
            while chunk := os.read(master, 1 << 16):
                chunks.append(chunk)
    os.close(master)
    if child.returncode:
        raise SystemExit(f"{' '.join(command)} ended with status {child.returncode}")
    return b"".join(chunks)
