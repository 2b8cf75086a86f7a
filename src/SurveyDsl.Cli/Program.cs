using System.Text;
using SurveyDsl.Cli;
using SurveyDsl.Cli.Commands;

var error = new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { AutoFlush = true };
var isTerminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
return AllCommands.Run(args, new Shell(Console.OpenStandardInput(), Console.OpenStandardOutput(), error, Environment.CurrentDirectory)
{
    IsInteractive = isTerminal,
    HasColour = isTerminal && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")),
});
