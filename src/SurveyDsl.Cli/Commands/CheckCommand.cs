using System.CommandLine;

namespace SurveyDsl.Cli.Commands;

/// <summary><c>survey check</c>: diagnostics and limits only, for a commit hook or CI.</summary>
internal static class CheckCommand
{
    public static Command Create(Shell shell)
    {
        var command = new Command("check", "Compute a job and report only its diagnostics and the limits that it exceeds.");
        var job = new JobArguments(command);
        command.SetAction(call =>
        {
            using var progress = new Progress(shell);
            var report = job.Compute(call, shell, progress);
            progress.Quiet();
            shell.Say(report.Diagnostics, report.Book.Settings.Angles);
            return (int)report.Verdict;
        });
        return command;
    }
}
