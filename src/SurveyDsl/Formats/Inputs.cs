using SurveyDsl.Formats.Decoding;
using SurveyDsl.Formats.Gama;

namespace SurveyDsl.Formats;

/// <summary>An input as the text of a field book.</summary>
/// <param name="Book">Null where the file is refused.</param>
internal sealed record OpenedInput(SourceFile? Book, ImmutableArray<Diagnostic> Diagnostics);

/// <summary>The one way in for bytes: a field book is decoded, and any other format is rewritten as one.</summary>
internal static class Inputs
{
    public static OpenedInput Open(string name, ReadOnlyMemory<byte> bytes, ImportOptions options) =>
        TextDecoder.Decode(name, bytes.Span, options.Encoding).Match(
            decoded => Open(decoded, options),
            errors => new OpenedInput(null, errors));

    /// <summary>Where a message about a file that has no readable text points.</summary>
    public static SourceSpan WholeOf(string name) => new(new(name, ""), 0, 0);

    public static Diagnostic ConflictMarker(SourceSpan at) => Diagnostic.Error(ImportCodes.ConflictMarker, at,
        $"this is a git conflict marker", $"finish the merge: keep one side, and delete the marker lines");

    private static OpenedInput Open(DecodedText decoded, ImportOptions options)
    {
        var format = options.From ?? FormatDetection.Of(decoded.File);
        if (format == InputFormat.Survey)
        {
            return new(decoded.File, decoded.Notes);
        }

        var file = new ForeignFile(decoded.File, options);
        var draft = GamaReader.Read(file) is { } network ? GamaBook.Write(network, file) : null;
        return new(file.HasErrors ? null : draft?.ToSource(), [.. decoded.Notes, .. file.Diagnostics]);
    }
}
