using System.Globalization;

namespace TinyUi;

internal enum KeyboardCommand
{
    Type,
    NextPage,
    Erase,
    Done,
}

/// <summary>A key of the on-screen keyboard. The text of a page key is the first character of the page that it leads to.</summary>
internal readonly record struct KeyboardKey(KeyboardCommand Command, string Text);

/// <summary>The pages of keys. Each ends in the same commands, so that they are in the same place and one step back from the first key.</summary>
internal sealed class KeyboardLayout
{
    // With three commands this makes three rows of ten, which fits every panel.
    private const int PerPage = 27;

    private static readonly KeyboardLayout Ascii = new("abcdefghijklmnopqrstuvwxyz ABCDEFGHIJKLMNOPQRSTUVWXYZ 1234567890.,-_@!?#$%&*+=/:;()[]{}<>'\"`^~|\\");

    private KeyboardLayout(string characters)
    {
        List<string> letters = [];
        for (TextElementEnumerator each = StringInfo.GetTextElementEnumerator(characters); each.MoveNext();)
        {
            letters.Add(each.GetTextElement());
        }

        string[][] chunks = [.. letters.Chunk(PerPage)];
        Pages = [.. chunks.Select((chunk, page) => (KeyboardKey[])
        [
            .. chunk.Select(letter => new KeyboardKey(KeyboardCommand.Type, letter)),
            .. chunks.Length > 1 ? [new KeyboardKey(KeyboardCommand.NextPage, chunks[(page + 1) % chunks.Length][0])] : Array.Empty<KeyboardKey>(),
            new(KeyboardCommand.Erase, ""),
            new(KeyboardCommand.Done, ""),
        ])];
        Columns = Pages[0].Length <= 18 ? 6 : 10;
    }

    public KeyboardKey[][] Pages { get; }

    public int Columns { get; }

    public static KeyboardLayout For(string? characters) => string.IsNullOrEmpty(characters) ? Ascii : new KeyboardLayout(characters);
}
