using System.Text;
using System.Text.Json.Nodes;
using SurveyDsl.Cli;
using SurveyDsl.Cli.Commands;
using SurveyDsl.Protocols;

namespace SurveyDsl.Tests.Support;

/// <summary>What a run of the command left behind.</summary>
internal sealed record Ran(int Status, byte[] Bytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;
}

/// <summary>Computes books, and runs the command in this process.</summary>
internal static class Books
{
    public static Report Compute(string text) => Survey.Compute(text);

    /// <summary>Computes the first of some files that can include each other.</summary>
    public static Report Compute(params (string Name, string Text)[] files) =>
        Survey.Compute([files[0].Name], path =>
            files.FirstOrDefault(file => file.Name == path).Text is { } text
                ? new FileContent.Bytes(Encoding.UTF8.GetBytes(text))
                : new FileContent.Unreadable("there is no such file")
        );

    /// <summary>Computes a file under its bare name, so that a snapshot holds no path.</summary>
    public static Report ComputeFile(string path) =>
        Survey.Compute(
            [Path.GetFileName(path)],
            new Shell(Stream.Null, Stream.Null, TextWriter.Null, Path.GetDirectoryName(path)!).Read
        );

    public static SurveyPoint Point(this Report report, string id) => report.Points.Single(point => point.Id == id);

    public static T Result<T>(this Report report)
        where T : TaskResult =>
        report.Results.OfType<T>().FirstOrDefault()
        ?? throw new InvalidOperationException($"no {typeof(T).Name}:\n{report.Said()}");

    /// <summary>The diagnostics as the command prints them.</summary>
    public static string Said(this Report report) =>
        string.Concat(
            report.Diagnostics.Select(each => DiagnosticText.Of(each, report.Book.Settings.Angles, colour: false))
        );

    public static JsonNode Json(this Report report) => JsonNode.Parse(report.Protocol(ProtocolFormat.Json))!;

    public static string Protocol(
        this Report report,
        ProtocolFormat format = ProtocolFormat.Text,
        ProtocolLanguage? language = null
    )
    {
        using var bytes = new MemoryStream();
        var errors = Survey.Write(report, bytes, new() { Format = format, Language = language });
        Assert.True(errors.IsEmpty, (report with { Diagnostics = errors }).Said());
        return Encoding.UTF8.GetString(bytes.ToArray());
    }

    public static Ran Run(string folder, params string[] arguments) => RunWith([], folder, arguments);

    public static Ran RunWith(byte[] input, string folder, params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var status = AllCommands.Run(arguments, new Shell(new MemoryStream(input), output, error, folder));
        return new(status, output.ToArray(), error.ToString());
    }
}
