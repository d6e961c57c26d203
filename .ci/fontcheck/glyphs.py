"""Glyphs as sets of lit pixels, from FreeType and from the tool."""
import ctypes
import subprocess
from pathlib import Path
from typing import NamedTuple

import freetype

FONTS = Path("/usr/share/fonts")
Pixels = frozenset[tuple[int, int]]
BITS = [[bit for bit in range(8) if byte & (0x80 >> bit)] for byte in range(256)]


class Glyph(NamedTuple):
    pixels: Pixels  # From the pen, with y pointing down. The row above the baseline is -1.
    advance: int


def lit(data: bytes, pitch: int, left: int, top: int) -> Pixels:
    return frozenset((left + at % pitch * 8 + bit, at // pitch - top) for at, byte in enumerate(data) for bit in BITS[byte])


def render(face: freetype.Face, code: int, flags: int = 0) -> Glyph:
    face.load_glyph(face.get_char_index(code), freetype.FT_LOAD_RENDER | freetype.FT_LOAD_TARGET_MONO | flags)
    slot = face.glyph
    bitmap, left = slot.bitmap, slot.bitmap_left
    data = ctypes.string_at(bitmap._FT_Bitmap.buffer, bitmap.rows * bitmap.pitch)
    right = left + bitmap.width
    return Glyph(frozenset(pixel for pixel in lit(data, bitmap.pitch, left, slot.bitmap_top) if pixel[0] < right), slot.advance.x // 64)


def open_bitmap(path: Path) -> freetype.Face:
    face = freetype.Face(str(path))
    face.select_size(0)
    face.set_charmap(face.charmaps[0])
    return face


def open_outline(path: Path, size: int) -> freetype.Face:
    face = freetype.Face(str(path))
    face.set_pixel_sizes(0, size)
    return face


def codes(face: freetype.Face) -> list[int]:
    return [code for code, index in face.get_chars() if index]


class Tool(NamedTuple):
    dll: str
    work: Path

    def run(self, *arguments: object) -> None:
        result = subprocess.run(["dotnet", self.dll, *map(str, arguments)], capture_output=True, text=True)
        if result.returncode:
            raise RuntimeError(result.stderr)

    def bake(self, font: Path, ranges: str, size: int = 12) -> freetype.Face:
        """The font as we read it, baked and opened again by FreeType."""
        self.run("font", "bake", font, "--size", size, "--range", ranges, "--out", self.work / "baked.bdf")
        return open_bitmap(self.work / "baked.bdf")

    def text(self, font: Path, text: str, size: int = 12) -> Pixels:
        self.run("text", text, "--font", font, "--size", size, "--out", self.work / "text.pbm")
        _, header, data = (self.work / "text.pbm").read_bytes().split(b"\n", 2)
        width = int(header.split()[0])
        return frozenset(pixel for pixel in lit(bytes(byte ^ 0xFF for byte in data), (width + 7) // 8, 0, 0) if pixel[0] < width)
