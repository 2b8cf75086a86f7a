using SurveyDsl.Cli;
using SurveyDsl.Cli.Commands;
using SurveyDsl.Protocols;

if (args is ["compute" or "check", ..])
{
    HugePages.Expect(0);
}

if (args is ["compute", ..] && Environment.ProcessorCount > 1 && !args.Contains("json"))
{
    new Thread(Protocol.Prepare) { IsBackground = true }.Start();
}

using var terminal = new Terminal();
var shell = terminal.Shell;
return AllCommands.Run(OperatingSystem.IsWindows()
    ? [.. args.SelectMany(argument => Terminal.Expand(argument, shell.Folder))] : args, shell);
