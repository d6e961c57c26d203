namespace TinyUi.Text.Tests;

/// <summary>Damages a file in seeded ways, and holds a reader to its one exception.</summary>
internal static class Mutations
{
    public static void Survive(byte[] whole, int rounds, Func<Stream, string, Font> load, string text)
    {
        Random random = new(whole.Length);
        byte[] special = [0, 0xFF, 0x7F, 0x80, .. "-9\n\r "u8];
        int refused = 0;
        for (int round = 0; round < rounds; round++)
        {
            List<byte> bytes = [.. whole];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count), length = Math.Min(random.Next(1, 9), bytes.Count - at);
                switch (random.Next(6))
                {
                    case 0:
                        bytes.RemoveRange(at, length);
                        break;
                    case 1:
                        bytes.InsertRange(at, bytes.GetRange(at, length));
                        break;
                    default:
                        bytes[at] = random.Next(2) == 0 ? (byte)random.Next(256) : special[random.Next(special.Length)];
                        break;
                }
            }

            Font font;
            try
            {
                font = load(new MemoryStream([.. bytes]), "damaged");
            }
            catch (InvalidDataException error)
            {
                Assert.Matches(@"^damaged: [^\n]+: [^\n]+\.$", error.Message);
                refused++;
                continue;
            }

            new Canvas(64, 32).DrawText(text, 0, 0, font);
            Assert.InRange(font.Fit(text, font.Measure(text)), text.Length, text.Length);
        }

        // Both outcomes must occur, or the damage tests nothing.
        Assert.InRange(refused, 1, rounds - 1);
    }
}
