namespace SurveyDsl.Language.Parsing;

/// <summary>Finds the keyword that a mistyped word was meant to be.</summary>
internal static class Spelling
{
    // Words that other programs and other spellings have for ours.
    private static readonly (string Typed, string Meant)[] Synonyms =
    [
        ("dist", "hd"), ("distance", "hd"), ("slope", "sd"), ("direction", "hz"), ("dir", "hz"), ("ha", "hz"),
        ("v", "z"), ("va", "z"), ("zenith", "z"), ("azimuth", "bearing"),
        ("th", "ht"), ("hr", "ht"), ("ih", "hi"), ("stdev", "sigma"),
        ("level", "levelling"), ("fixed", "control"), ("fix", "control"), ("setup", "station"), ("grad", "gon"),
        ("g", "gon"), ("degrees", "deg"), ("cz", "cs"), ("jtsk", "s-jtsk"),
    ];

    /// <summary>The first of the nearest keywords; null where none is near enough to be likely.</summary>
    public static string? Nearest(ReadOnlySpan<char> word, IReadOnlyList<string> keywords)
    {
        if (word.IsEmpty || word.Length > 24 || !char.IsLetter(word[0]))
        {
            return null;
        }

        var typed = word.ToString().ToLowerInvariant();
        return Synonyms.FirstOrDefault(pair => pair.Typed == typed && keywords.Contains(pair.Meant)).Meant
            ?? keywords
                .Select(keyword => (keyword, slips: Slips(typed, keyword)))
                .Where(each => each.slips <= (typed.Length > 5 ? 2 : 1)
                    && each.slips < Math.Max(typed.Length, each.keyword.Length))
                .OrderBy(each => each.slips)
                .FirstOrDefault().keyword;
    }

    /// <summary>The fewest letters to add, drop, change or swap with a neighbour.</summary>
    private static int Slips(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j
                    : Math.Min(Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                        cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }
}
