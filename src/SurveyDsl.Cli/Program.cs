using SurveyDsl.Cli;
using SurveyDsl.Cli.Commands;

using var terminal = new Terminal();
var shell = terminal.Shell;
return AllCommands.Run(OperatingSystem.IsWindows()
    ? [.. args.SelectMany(argument => Terminal.Expand(argument, shell.Folder))] : args, shell);
