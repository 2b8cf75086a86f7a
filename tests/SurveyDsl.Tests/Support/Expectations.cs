using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SurveyDsl.Tests.Support;

/// <summary>
/// Lines such as <c>points[id=N].y 1250.0002 0.0001</c> or <c>exit 1</c>, held against a result document.
/// </summary>
internal static partial class Expectations
{
    /// <summary>Those of the .expect file beside a case, or else the case's own lines that start with "#=".</summary>
    public static List<string> Of(string path) =>
        File.Exists(Path.ChangeExtension(path, ".expect"))
            ? [.. File.ReadLines(Path.ChangeExtension(path, ".expect")).Where(line => line is [not '#', ..])]
            :
            [
                .. File.ReadLines(path)
                    .Where(line => line.StartsWith("#=", StringComparison.Ordinal))
                    .Select(line => line[2..].Trim()),
            ];

    public static void Hold(IReadOnlyList<string> expectations, Report report)
    {
        Assert.NotEmpty(expectations);
        var document = report.Json();
        var faults = expectations.Select(line => Fault(line, document, (int)report.Verdict)).OfType<string>().ToList();
        Assert.True(faults.Count == 0, string.Join('\n', faults.Take(8)) + '\n' + report.Said());
    }

    private static string? Fault(string line, JsonNode document, int status)
    {
        var parts = Line().Match(line).Groups;
        var (path, wanted, tolerance) = (parts[1].Value, parts[2].Value, parts[3].Value);
        var found =
            path == "exit"
                ? status.ToString(CultureInfo.InvariantCulture)
                : Step().Matches(path).Aggregate((JsonNode?)document, Follow)?.ToString();
        var holds =
            tolerance == ""
                ? found == wanted
                : found is not null && Math.Abs(Number(found) - Number(wanted)) <= Number(tolerance);
        return holds ? null : $"{path} is {found ?? "missing"}, expected {wanted}";
    }

    private static JsonNode? Follow(JsonNode? node, Match step) =>
        step.Groups switch
        {
            [_, { Success: true } key, ..] => node?[key.Value],
            [_, _, { Success: true } index, ..] => node?.AsArray().ElementAtOrDefault((int)Number(index.Value)),
            var groups => node?.AsArray().FirstOrDefault(item => item?[groups[3].Value]?.ToString() == groups[4].Value),
        };

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^((?:[^\s\[]|\[[^\]]*\])+) +(\S+) *(\S*)$")]
    private static partial Regex Line();

    [GeneratedRegex(@"\.?(\w+)|\[(\d+)\]|\[(\w+)=([^\]]*)\]")]
    private static partial Regex Step();
}
