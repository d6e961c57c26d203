using System.Text;

namespace TinyUi;

/// <summary>Joins Arabic in a font that has no rules of its own, through the presentation forms that Unicode numbers.</summary>
internal static class ArabicForms
{
    private const char Lam = '\u0644', Tatweel = '\u0640', NonJoiner = '\u200C', Joiner = '\u200D', Nothing = '\u2060';

    // Letters, and the isolated form of each. The final form follows it, then the initial and the medial for those that join on both sides.
    private const string BothSides = "\u0626\u0628\u062A\u062B\u062C\u062D\u062E\u0633\u0634\u0635\u0636\u0637\u0638\u0639\u063A\u0641\u0642\u0643\u0644\u0645\u0646\u0647\u064A\u0679"
        + "\u067A\u067B\u067E\u067F\u0680\u0683\u0684\u0686\u0687\u06A4\u06A6\u06A9\u06AD\u06AF\u06B1\u06B3\u06BB\u06BE\u06C1\u06CC\u06D0";

    private const string BothSidesForms = "\uFE89\uFE8F\uFE95\uFE99\uFE9D\uFEA1\uFEA5\uFEB1\uFEB5\uFEB9\uFEBD\uFEC1\uFEC5\uFEC9\uFECD\uFED1\uFED5\uFED9\uFEDD\uFEE1\uFEE5\uFEE9\uFEF1\uFB66"
        + "\uFB5E\uFB52\uFB56\uFB62\uFB5A\uFB76\uFB72\uFB7A\uFB7E\uFB6A\uFB6E\uFB8E\uFBD3\uFB92\uFB9A\uFB96\uFBA0\uFBAA\uFBA6\uFBFC\uFBE4";

    private const string OneSide = "\u0622\u0623\u0624\u0625\u0627\u0629\u062F\u0630\u0631\u0632\u0648\u0649\u0671\u0688\u068C\u068D\u068E\u0691\u0698\u06BA\u06C0\u06C5\u06C6\u06C7"
        + "\u06C8\u06C9\u06CB\u06D2\u06D3";

    private const string OneSideForms = "\uFE81\uFE83\uFE85\uFE87\uFE8D\uFE93\uFEA9\uFEAB\uFEAD\uFEAF\uFEED\uFEEF\uFB50\uFB88\uFB84\uFB82\uFB86\uFB8C\uFB8A\uFB9E\uFBA4\uFBE0\uFBD9\uFBD7"
        + "\uFBDB\uFBE2\uFBDE\uFBAE\uFBB0";

    // After lam, each of these makes a ligature with an isolated and a final form.
    private const string Alefs = "\u0622\u0623\u0625\u0627";
    private const char FirstLigature = '\uFEF5';

    /// <summary>Replaces each letter with the form that its neighbours call for, where the font has it.</summary>
    public static void Apply(Span<char> text, Font font)
    {
        Span<Rune> parts = stackalloc Rune[Letters.MaxParts];
        for (int at = 0, length; at < text.Length; at += length)
        {
            // A hamza may come as a mark after its letter.
            length = Letters.NextLength(text[at..]);
            if (length > 1 && text[at + 1] is >= '\u0653' and <= '\u0655' && Letters.Compose(text.Slice(at, 2), parts) == 1 && parts[0].IsBmp)
            {
                (text[at], text[at + 1]) = ((char)parts[0].Value, Nothing);
            }
        }

        bool joined = false;
        for (int at = 0, next; at < text.Length; at = next)
        {
            next = at + Letters.NextLength(text[at..]);
            char letter = text[at], following = next < text.Length && !text[at..next].Contains(NonJoiner) ? text[next] : ' ';
            int ligature = letter == Lam && Alefs.IndexOf(following) is >= 0 and int alef ? FirstLigature + (alef * 2) + (joined ? 1 : 0) : 0;
            if (ligature != 0 && font.Find(ligature) is not null)
            {
                (text[at], text[next], joined) = ((char)ligature, Nothing, false);
                next = at + Letters.NextLength(text[at..]);
                continue;
            }

            (int first, int count) = FormsOf(letter);
            bool joins = (count == 4 || letter == Tatweel) && (following == Tatweel || FormsOf(following).Count > 0 || text[at..next].Contains(Joiner));
            int form = first + (joined ? 1 : 0) + (joins ? 2 : 0);
            if (count > 0 && form != first && font.Find(form) is not null)
            {
                text[at] = (char)form;
            }

            joined = joins;
        }
    }

    /// <summary>The forms that <see cref="Apply"/> may put in a letter's place.</summary>
    public static IEnumerable<int> For(int scalar)
    {
        (int first, int count) = scalar <= char.MaxValue ? FormsOf((char)scalar) : default;
        return Enumerable.Range(first, count).Skip(1).Concat(Enumerable.Range(FirstLigature, scalar == Lam ? Alefs.Length * 2 : 0));
    }

    private static (int First, int Count) FormsOf(char letter) =>
        BothSides.IndexOf(letter) is >= 0 and int both ? (BothSidesForms[both], 4) : OneSide.IndexOf(letter) is >= 0 and int one ? (OneSideForms[one], 2) : default;
}
