using SurveyDsl.Formats.Xml;

namespace SurveyDsl.Formats;

/// <summary>Tells a file's format from its first lines.</summary>
internal static class FormatDetection
{
    public static InputFormat? Of(SourceFile file) =>
        XmlWalk.RootOf(file.Text) is "gama-local" or "gama-xml" ? InputFormat.Gkf : InputFormat.Survey;
}
