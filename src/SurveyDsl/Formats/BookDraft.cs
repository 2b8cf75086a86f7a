using System.Text;

namespace SurveyDsl.Formats;

/// <summary>
/// The field book that an importer writes, with the line of the original behind each piece. Every format reaches the
/// model through this text, so computing a file and computing its import cannot differ.
/// </summary>
internal sealed class BookDraft(SourceFile original)
{
    private readonly StringBuilder text = new();
    private readonly List<int> markStarts = [];
    private readonly List<int> markLines = [];

    /// <summary>Adds text that came from a line of the original, counted from 1.</summary>
    public BookDraft Write(string piece, int line)
    {
        if (piece.Length > 0 && (markLines.Count == 0 || markLines[^1] != line))
        {
            markStarts.Add(text.Length);
            markLines.Add(line);
        }

        text.Append(piece);
        return this;
    }

    public BookDraft EndLine()
    {
        text.Append('\n');
        return this;
    }

    public SourceFile ToSource() => new(original, text.ToString(), [.. markStarts], [.. markLines]);
}
