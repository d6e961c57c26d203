"""BDF, PCF and hex fonts must match FreeType pixel for pixel."""
import gzip
import itertools
import subprocess
import unicodedata
from pathlib import Path
from typing import Iterator

from glyphs import FONTS, Pixels, Tool, codes, open_bitmap, render

MISC, DPI75 = FONTS / "X11/misc", FONTS / "X11/75dpi"
ITALIC = DPI75 / "timBI24-ISO8859-1.pcf.gz"
UNICODE = [MISC / f"{name}.pcf.gz" for name in ("4x6", "6x13", "10x20", "ter-u32b_unicode", "12x13ja")] + [DPI75 / f"{name}.pcf.gz" for name in ("helvR08", "ncenBI18")]
LEGACY = [(f"6x13-ISO8859-{part}", f"iso8859_{part}") for part in (1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 13, 14, 15, 16)] + [
    ("6x13-KOI8-R", "koi8_r"), ("ter-u16n_cp1251", "cp1251"), ("k14", "euc_jp"), ("gb16st", "gbk"), ("hanglm16", "euc_kr")]


def cases() -> Iterator[tuple]:
    yield unifont,
    for font in UNICODE:
        yield pcf, font, None
        yield bdf, font, None
    for name, codec in LEGACY:
        yield pcf, MISC / f"{name}.pcf.gz", codec
    yield bdf, MISC / "6x13-KOI8-R.pcf.gz", "koi8_r"
    for padding, unit, bits, order in itertools.product("124", "124", "ml", "ML"):
        if unit <= padding:
            yield layout, f"-p{padding} -u{unit} -{bits} -{order}"
    for font in (ITALIC, MISC / "6x13.pcf.gz", DPI75 / "helvR08.pcf.gz"):
        yield line, font


def decode(code: int, codec: str | None) -> str:
    if codec is None:
        return chr(code)
    return (bytes([code]) if code < 0x100 else (code | 0x8080).to_bytes(2, "big")).decode(codec, "replace")


def is_drawn(letter: str) -> bool:
    """Controls, format characters, and variation selectors and their like are not baked. Nor are codes that stand for nothing."""
    return len(letter) == 1 and unicodedata.category(letter) not in ("Cc", "Cf", "Cs", "Cn") and letter not in "\ufffd\u034f" and not "\ufe00" <= letter <= "\ufe0f"


def compare(tool: Tool, font: Path, reference: Path, codec: str | None) -> list[str]:
    ours, theirs = tool.bake(font, "0-65535"), open_bitmap(reference)
    letters = {code: letter for code in codes(theirs) if is_drawn(letter := decode(code, codec))}
    problems = [] if len(letters) >= 90 else [f"only {len(letters)} glyphs to compare"]
    for code, letter in letters.items():
        if not ours.get_char_index(ord(letter)):
            problems.append(f"U+{ord(letter):04X} is missing")
        elif render(ours, ord(letter)) != render(theirs, code):
            problems.append(f"U+{ord(letter):04X} differs")
    return problems


def to_bdf(tool: Tool, font: Path) -> Path:
    plain, result = tool.work / "source.pcf", tool.work / "source.bdf"
    plain.write_bytes(gzip.decompress(font.read_bytes()))
    subprocess.run(["pcf2bdf", "-o", result, plain], check=True)
    return result


def unzipped(tool: Tool, font: Path) -> Path:
    """FreeType would unpack the file again for every glyph."""
    (tool.work / "plain.pcf").write_bytes(gzip.decompress(font.read_bytes()))
    return tool.work / "plain.pcf"


def pcf(tool: Tool, font: Path, codec: str | None) -> list[str]:
    return compare(tool, font, unzipped(tool, font), codec)


def bdf(tool: Tool, font: Path, codec: str | None) -> list[str]:
    source = to_bdf(tool, font)
    return compare(tool, source, source, codec)


def layout(tool: Tool, flags: str) -> list[str]:
    compiled = tool.work / "layout.pcf"
    subprocess.run(["bdftopcf", *flags.split(), "-o", compiled, to_bdf(tool, ITALIC)], check=True)
    return compare(tool, compiled, compiled, None)


def unifont(tool: Tool) -> list[str]:
    """FreeType reads no hex, but Debian has the same glyphs as PCF."""
    return compare(tool, Path("/usr/share/unifont/unifont.hex"), unzipped(tool, MISC / "unifont.pcf.gz"), None)


def line(tool: Tool, font: Path) -> list[str]:
    text, face, expected, pen = "jiffy Wolf, Åge (42%) déjà_f", open_bitmap(unzipped(tool, font)), set(), 0
    for letter in text:
        glyph = render(face, ord(letter))
        expected |= {(pen + x, y) for x, y in glyph.pixels}
        pen += glyph.advance
    return [] if cornered(tool.text(font, text)) == cornered(frozenset(expected)) else ["the line differs"]


def cornered(pixels: Pixels) -> Pixels:
    left, top = min(x for x, _ in pixels), min(y for _, y in pixels)
    return frozenset((x - left, y - top) for x, y in pixels)
