namespace SurveyDsl.Tests.Computing;

/// <summary>The whole protocol of each job in examples, and what the command says of some faulty books.</summary>
public sealed class ExampleTests
{
    public static TheoryData<string> Examples =>
        [
            .. Directory
                .GetFiles(Repository.PathOf("examples"), "*.survey")
                .Select(path => Path.GetFileNameWithoutExtension(path))
                .Order(),
        ];

    [Theory]
    [MemberData(nameof(Examples))]
    public Task An_example_prints_its_protocol(string name)
    {
        var report = Books.ComputeFile(Repository.PathOf("examples", $"{name}.survey"));
        Assert.True(report.Verdict == Verdict.Computed, report.Said());
        return Verify(report.Protocol()).UseDirectory("Snapshots").UseFileName(name);
    }

    [Fact]
    public Task A_spoilt_network_names_its_lines()
    {
        var book = File.ReadAllText(Repository.PathOf("examples", "control-network.survey"));
        (string Right, string Wrong)[] mistakes =
        [
            ("sd 261.431", "sd 261.341"),
            ("station 4002 hi 1.612", "station 4002 hi 1.162"),
            ("745402.330 1042861.540", "1042861.540 745402.330"),
            ("745402.330 1042861.540", "745402.410 1042861.480"),
            ("    4003  hz  88.5811", "    4002  hz  88.5811"),
            ("288.5790", "288.9790"),
            ("288.5790", "289.5790"),
            ("\nadjust", "\nstation 4004\n  9 hd 12.5\nadjust"),
        ];
        return Verify(
                string.Concat(
                    mistakes.Select(mistake =>
                        $"## {mistake.Wrong.ReplaceLineEndings(" ").Trim()}\n{Books.Compute(book.Replace(mistake.Right, mistake.Wrong)).Said()}\n"
                    )
                )
            )
            .UseDirectory("Snapshots")
            .UseFileName("mistakes");
    }
}
