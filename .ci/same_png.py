"""Succeeds if two PNG files hold the same rows. Their packed bytes may differ, since deflate's output depends on the processor."""
import sys
import zlib
from pathlib import Path


def content(path: str) -> tuple[bytes, bytes]:
    data = Path(path).read_bytes()
    chunks = {b"IHDR": b"", b"IDAT": b""}
    at = 8
    while at < len(data):
        length, kind = int.from_bytes(data[at:at + 4], "big"), data[at + 4:at + 8]
        if kind in chunks:
            chunks[kind] += data[at + 8:at + 8 + length]
        at += length + 12
    return chunks[b"IHDR"], zlib.decompress(chunks[b"IDAT"])


if __name__ == "__main__":
    sys.exit(content(sys.argv[1]) != content(sys.argv[2]))
