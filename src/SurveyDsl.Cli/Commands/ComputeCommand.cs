using System.CommandLine;
using SurveyDsl.Protocols;

namespace SurveyDsl.Cli.Commands;

/// <summary><c>survey compute</c>: the main job.</summary>
internal static class ComputeCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("compute", "Compute a job and write its protocol.");
        var (job, protocol) = (new JobArguments(command), new ProtocolFlags(command, shell));
        Option<string> output = new("--output", "-o")
        {
            Description = "The file to write; standard output by default.",
            HelpName = "OUT",
        };
        Option<bool> timings = new("--timings")
        {
            Description = "Print the seconds that each phase took on standard error.",
        };
        command.Add(output);
        command.Add(timings);
        command.SetAction(call =>
        {
            using var progress = new Progress(shell);
            var path = call.GetValue(output);
            if (Path.GetExtension(path)?.Equals(".survey", StringComparison.OrdinalIgnoreCase) == true)
            {
                return shell.Refuse($"{path} is an input by its name: a protocol is never written over a book");
            }

            var status = Write(
                job.Compute(call, shell, progress),
                protocol.Of(call, path, shell),
                path,
                shell,
                progress
            );
            shell.Error.Write(call.GetValue(timings) ? progress.Timings() : "");
            return status;
        });
        return command;
    }

    private static int Write(Report report, ProtocolOptions options, string? path, Shell shell, Progress progress)
    {
        progress.Begin("write");
        var isInput = shell.IsInput(path, report.Book, report.Diagnostics);
        if (path is null or "-" || isInput)
        {
            progress.Quiet();
        }

        if (isInput)
        {
            return shell.RefuseToOverwrite(path);
        }

        // Wrong input has no protocol; a program still gets its diagnostics as JSON.
        ImmutableArray<Diagnostic> errors = [];
        var written =
            (report.Verdict == Verdict.Invalid && options.Format != ProtocolFormat.Json)
            || shell.Write(path, stream => (errors = Survey.Write(report, stream, options)).IsEmpty);
        progress.Quiet();
        shell.Say([.. report.Diagnostics, .. errors], report.Book.Settings.Angles);
        return (int)(written ? report.Verdict : Verdict.Invalid);
    }
}
