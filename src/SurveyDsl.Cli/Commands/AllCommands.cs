using System.CommandLine;
using System.CommandLine.Help;

namespace SurveyDsl.Cli.Commands;

/// <summary>The <c>survey</c> command line.</summary>
internal static class AllCommands
{
    public static int Run(IReadOnlyList<string> arguments, Shell shell)
    {
        RootCommand survey = new("Computes a land survey from a plain-text field book.")
        {
            ComputeCommand.Create(shell),
            CheckCommand.Create(shell),
            ImportCommand.Create(shell),
            FmtCommand.Create(shell),
            TemplateCommand.Create(shell),
            LspCommand.Create(shell),
            ExportCommand.Create(shell),
            DiffCommand.Create(shell),
            InitCommand.Create(shell),
            WatchCommand.Create(shell),
        };
        var help = survey.Options.OfType<HelpOption>().Single();
        help.Action = new HelpExamples((HelpAction)help.Action!);

        // A file may be called @name, so there are no response files.
        var call = survey.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        if (call.Errors is [var wrong, ..] && arguments.Count > 0)
        {
            var command = call.CommandResult.Command == survey ? "" : $" {call.CommandResult.Command.Name}";
            return shell.Refuse($"{wrong.Message} See survey{command} --help.");
        }

        using var output = new StreamWriter(shell.Output, leaveOpen: true) { NewLine = "\n" };
        var status = call.Invoke(new() { Output = output, Error = shell.Error, EnableDefaultExceptionHandler = false });
        return call.Errors.Count > 0 ? (int)Verdict.Invalid : status;
    }
}
