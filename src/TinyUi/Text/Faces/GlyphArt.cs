namespace TinyUi;

/// <summary>
/// Reads a face's art. It comes in strips: a line that names the characters, then one line for each row of the line box,
/// with spaces between the glyphs. A glyph is read as a number for each column, with the top row in the lowest bit.
/// </summary>
internal static class GlyphArt
{
    public static Dictionary<int, uint[]> Read(string art, int height)
    {
        Dictionary<int, uint[]> glyphs = [];
        string[] lines = art.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        for (int strip = 0; strip < lines.Length; strip += height + 1)
        {
            string names = lines[strip], firstRow = lines[strip + 1];
            for (int left = 0; left < names.Length; left++)
            {
                if (names[left] == ' ')
                {
                    continue;
                }

                int gap = firstRow.IndexOf(' ', left);
                uint[] columns = new uint[(gap < 0 ? firstRow.Length : gap) - left];
                for (int y = 0; y < height; y++)
                {
                    string row = lines[strip + 1 + y];
                    for (int x = 0; x < columns.Length; x++)
                    {
                        columns[x] |= row[left + x] == '#' ? 1u << y : 0;
                    }
                }

                glyphs.Add(names[left], columns);
            }
        }

        return glyphs;
    }
}
