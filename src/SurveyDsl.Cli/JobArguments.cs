using System.CommandLine;
using SurveyDsl.Computing;

namespace SurveyDsl.Cli;

/// <summary>The arguments that name a job's files, for every command that computes one.</summary>
internal sealed class JobArguments
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Field books or files to import, read in order as one book; - is standard input.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly ImportFlags importFlags;

    /// <param name="single">Whether the command takes just one file.</param>
    public JobArguments(Command command, bool single = false)
    {
        if (single)
        {
            files.Description = "The file to read; - is standard input.";
        }

        command.Add(files);
        importFlags = new(command);

        // Any word would do for a file, so a mistyped option must be caught here.
        files.Validators.Add(given =>
        {
            if (given.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..]) is { } option)
            {
                given.AddError($"There is no option '{option.Value}'.");
            }
            else if (single && given.Tokens.Count > 1)
            {
                given.AddError($"{command.Name} takes one file at a time.");
            }
        });
    }

    public string[] Paths(ParseResult call) => call.GetRequiredValue(files);

    public OpenedBook Open(ParseResult call, Shell shell) => Open(call, shell.Read);

    public OpenedBook Open(ParseResult call, Func<string, FileContent> read) =>
        BookOpener.Open(Paths(call), read, importFlags.Of(call));

    public Report Compute(ParseResult call, Shell shell, Progress progress)
    {
        progress.Begin("read");
        return Computation.Run(Open(call, shell), progress.Begin);
    }
}
