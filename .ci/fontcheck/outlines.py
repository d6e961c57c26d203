"""No stroke of an outline font may vanish or break. FreeType's large, unhinted glyph says what the strokes are."""
import functools
import math
from pathlib import Path
from typing import Iterator

import freetype
from fontTools.ttLib import TTFont

from glyphs import FONTS, Pixels, Tool, open_outline, render

DEJAVU = FONTS / "truetype/dejavu/DejaVuSans.ttf"
LIBERATION = FONTS / "truetype/liberation/LiberationSans-Regular.ttf"
CANTARELL = FONTS / "opentype/cantarell/Cantarell-Regular.otf"
LETTERS = [chr(code) for code in (*range(0x21, 0x7F), *range(0xC0, 0x100), *range(0x410, 0x450), 0xB0, 0xB1, 0xB5, 0x3A9, 0x20AC)]
RANGES = ",".join(str(ord(letter)) for letter in LETTERS)
LARGE = 96
SIDES = [(1, 0), (-1, 0), (0, 1), (0, -1)]
AROUND = SIDES + [(1, 1), (1, -1), (-1, 1), (-1, -1)]


def cases() -> Iterator[tuple]:
    yield plain_sampling_is_caught,
    for font in (DEJAVU, LIBERATION):
        for size in (*range(9, 21), 24, 32):
            yield strokes, font, size
    yield strokes, CANTARELL, 14
    for flavor in ("woff", "woff2"):
        yield packed, LIBERATION, flavor


def groups(pixels: set | Pixels, steps: list[tuple[int, int]]) -> int:
    left, count = set(pixels), 0
    while left:
        count += 1
        edge = [left.pop()]
        while edge:
            x, y = edge.pop()
            found = left.intersection((x + dx, y + dy) for dx, dy in steps)
            left -= found
            edge += found
    return count


def box(pixels: Pixels) -> tuple[int, int, int, int]:
    xs, ys = [x for x, _ in pixels], [y for _, y in pixels]
    return min(xs), min(ys), max(xs) - min(xs) + 1, max(ys) - min(ys) + 1


def holes(pixels: Pixels) -> int:
    left, top, width, height = box(pixels)
    return groups({(x, y) for x in range(left - 1, left + width + 1) for y in range(top - 1, top + height + 1)} - pixels, SIDES) - 1


@functools.cache
def design(font: Path, letter: str) -> tuple[Pixels, int, int]:
    pixels = render(open_outline(font, LARGE), ord(letter), freetype.FT_LOAD_NO_HINTING).pixels

    # A sharp notch can pinch off a speck, which is no loop.
    specks = {(x + 1, y) for x, y in pixels if (x + 2, y) in pixels}
    return pixels, groups(pixels, AROUND), min(holes(pixels), holes(pixels | specks))


def fault(font: Path, size: int, letter: str, ours: Pixels) -> str | None:
    large, parts, loops = design(font, letter)
    if not ours:
        return "is blank"
    if groups(ours, AROUND) > parts:
        return "is broken"

    # A loop may fill in only where it does in FreeType's hinted glyph too.
    hinted = render(open_outline(font, size), ord(letter)).pixels
    if letter.isalnum() and holes(ours) < min(loops, holes(hinted)):
        return "has lost a loop"

    # Fitting to the grid may move each side by about a pixel. Beyond that, no more may be missing than in FreeType's hinted glyph.
    (width, height), (our_width, our_height), (hinted_width, hinted_height) = box(large)[2:], box(ours)[2:], box(hinted)[2:]
    if our_width < min(width * size / LARGE - 1.75, hinted_width) or our_height < min(height * size / LARGE - 1.75, hinted_height):
        return "has lost an end"
    worst = furthest(large, ours)
    return "has lost a stroke" if worst > max(1.75, size / 8) and worst > furthest(large, hinted) else None


def furthest(large: Pixels, small: Pixels) -> float:
    """With one box laid on the other, how far some ink of the large glyph is from any pixel of the small one."""
    (left, top, width, height), (small_left, small_top, small_width, small_height) = box(large), box(small)
    places = [(small_left + (x - left + 0.5) * small_width / width - 0.5, small_top + (y - top + 0.5) * small_height / height - 0.5) for x, y in large if x % 2 == y % 2 == 0]
    return max((min(math.dist(at, pixel) for pixel in small) for at in places if (round(at[0]), round(at[1])) not in small), default=0)


def strokes(tool: Tool, font: Path, size: int) -> list[str]:
    baked = tool.bake(font, RANGES, size)
    return [f"{letter} {found}" for letter in LETTERS
            if (found := fault(font, size, letter, render(baked, ord(letter)).pixels) if baked.get_char_index(ord(letter)) else "is missing")]


def plain_sampling_is_caught(_: Tool) -> list[str]:
    """Shows that the check can fail: lighting just the covered pixel centres ruins many letters at 9 px."""
    step, face = 11, open_outline(DEJAVU, 99)
    faults = 0
    for letter in LETTERS:
        large = render(face, ord(letter), freetype.FT_LOAD_NO_HINTING).pixels
        faults += bool(fault(DEJAVU, 9, letter, frozenset((x // step, y // step) for x, y in large if x % step == y % step == step // 2)))
    return [] if faults > len(LETTERS) // 4 else [f"only {faults} faults were found"]


def packed(tool: Tool, font: Path, flavor: str) -> list[str]:
    web = TTFont(font)
    web.flavor = flavor
    web.save(tool.work / "web.font")
    text = "AVATAR déjà vu, 42 Жук"
    return [] if tool.text(tool.work / "web.font", text) == tool.text(font, text) else ["the line differs from the TTF's"]
