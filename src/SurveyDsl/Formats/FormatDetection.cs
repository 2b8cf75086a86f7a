using SurveyDsl.Formats.Instruments;
using SurveyDsl.Formats.Lists;
using SurveyDsl.Formats.StarNet;
using SurveyDsl.Formats.Xml;
using SurveyDsl.Language.Statements;

namespace SurveyDsl.Formats;

/// <summary>Tells a file's format from its first lines.</summary>
internal static class FormatDetection
{
    private const int SampledLines = 400;
    private const int SampledCharacters = 200_000;

    /// <summary>Null where it is none that can be read. A field book with mistakes is still a field book.</summary>
    public static InputFormat? Of(SourceFile file)
    {
        if (XmlWalk.RootOf(file.Text) is { } root)
        {
            return root switch
            {
                "gama-local" or "gama-xml" => InputFormat.Gkf,
                "LandXML" => InputFormat.LandXml,
                "JOBFile" => InputFormat.JobXml,
                _ => null,
            };
        }

        var lines = FirstLines(file.Text);
        if (lines.Exists(IsPlainStatement))
        {
            return InputFormat.Survey;
        }

        return Signed(lines) ?? (IsNamedAsBook(file) || IsLaidOutAsBook(lines) ? InputFormat.Survey : Unsigned(lines));
    }

    /// <summary>The first lines that are not blank.</summary>
    public static List<string> FirstLines(string text)
    {
        List<string> lines = [];
        var head = text.AsSpan(0, Math.Min(text.Length, SampledCharacters));
        foreach (var range in head.Split('\n'))
        {
            var line = RecordReader.Cleaned(head[range][..Math.Min(head[range].Length, InputLimits.LongestRecord)]);
            lines.AddRange(line.Length > 0 ? [line] : []);
            if (lines.Count == SampledLines)
            {
                break;
            }
        }

        return lines;
    }

    private static bool IsNamedAsBook(SourceFile file) =>
        Path.GetExtension(file.Name.AsSpan()) is var extension
        && (extension.Equals(".survey", StringComparison.OrdinalIgnoreCase) || extension.Equals(".limits", StringComparison.OrdinalIgnoreCase));

    private static bool IsStatement(string line) =>
        StatementTable.Keywords.Contains(line.AsSpan(0, line.AsSpan().IndexOfAny(' ', '\t') is >= 0 and var end ? end : line.Length));

    // A list's title or header may start with a keyword too, as "Points of 2026" and "station;y;x" do.
    private static bool IsPlainStatement(string line) => char.IsLower(line[0]) && IsStatement(line)
        && ListHeader.Of(ListCells.Split(line, ' '), blankSeparated: true)?.Contains(ListColumn.Id) != true;

    // A keyword, perhaps misspelt or in capitals, with a row under it.
    private static bool IsLaidOutAsBook(List<string> lines) => lines.Zip(lines.Skip(1)).Any(pair =>
        char.IsWhiteSpace(pair.Second[0]) && (IsStatement(pair.First) || (char.IsAsciiLetterLower(pair.First[0]) && pair.First.All(char.IsAsciiLetter))));

    // Formats whose records could stand in no other.
    private static InputFormat? Signed(List<string> lines)
    {
        bool Any(params string[] starts) => lines.Exists(line => starts.Any(start => line.StartsWith(start, StringComparison.Ordinal)));
        return lines.Exists(line => M5Line.Starts(line.AsSpan().TrimStart())) ? InputFormat.M5
            : lines.Exists(line => line.AsSpan().TrimStart(" *") is ['1' or '4', '1', ..] word && GsiLine.StartsWord(word) && word.Length >= 15) ? InputFormat.Gsi
            : lines.Exists(line => line is ['0', '0', _, _, 'S', 'D', 'R', ..] or ['0', '9', 'F', '1' or '2', ' ' or '0', ..] or ['0', '8', 'K', 'I', ' ', ..]) ? InputFormat.Sdr
            : Any("JB,NM", "MO,AD", "--JB,NM", "--MO,AD", "OC,OP", "SS,OP", "SP,PN", "GPS,PN", "BK,OP", "TR,OP") ? InputFormat.Rw5
            : Any("CO,Nikon", "CO,Ruide", "CO,Dist Units", "CO,Angle Units") || lines.Exists(IsNikonShot) ? InputFormat.Nikon
            : Any("GTS-700", "GTS-600") || lines.Count(Gts7Reader.IsRecord) * 3 > lines.Count + 3 && Any("STN  ", "SD   ", "HV   ", "HD   ", "XYZ  ") ? InputFormat.Gts7
            : null;
    }

    private static bool IsNikonShot(string line) => line.StartsWith("SS,", StringComparison.Ordinal)
        && line.Split(',') is [_, _, _, _, var hz, var zenith, ..] && (Figure.Number(hz), Figure.Number(zenith)) is (not null, not null);

    private static InputFormat? Unsigned(List<string> lines)
    {
        var significant = lines.FindAll(line => !line.TrimStart().StartsWith('#'));
        return significant.Count == 0 ? InputFormat.Survey
            : significant.Exists(line => line.Trim() is "-1" or "/") && significant.Exists(line => line.TrimStart() is ['0' or '1', ' ' or '\t', ..]) ? InputFormat.Mapa2
            : significant.Exists(StarNetLine.IsTypical) ? InputFormat.StarNet
            : IsList(lines) ? InputFormat.List
            : significant.Zip(significant.Skip(1)).Any(pair => char.IsLetter(pair.First[0]) && char.IsWhiteSpace(pair.Second[0])) || significant.Count < 3
                || significant.Exists(IsStatement) ? InputFormat.Survey
            : null;
    }

    // A title and a header may stand above even a single point.
    private static bool IsList(List<string> lines) =>
        ListLayout.Of(lines) is { } layout && layout.Rows.Count * 2 + 6 >= lines.Count(line => !ListLayout.IsComment(line) && line.Any(char.IsLetterOrDigit));
}
