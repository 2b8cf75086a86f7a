using System.Diagnostics;
using System.Text;

namespace SurveyDsl.Tests.Cli;

/// <summary>
/// Runs other programs as a user with <c>survey</c> on the PATH and no git settings of their own would.
/// </summary>
internal static class Checkout
{
    public static string Git(this Scratch scratch, params string[] arguments)
    {
        var ran = Start(scratch.Folder, "git", arguments);
        Assert.True(ran.Status == 0, $"git {string.Join(' ', arguments)}: {ran.Error}{ran.Output}");
        return ran.Output;
    }

    public static void Commit(this Scratch scratch, string message)
    {
        scratch.Git("add", "--all");
        scratch.Git("commit", "--message", message);
    }

    public static Ran Start(string folder, string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                Environment =
                {
                    ["PATH"] =
                        AppContext.BaseDirectory + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
                    ["DOTNET_ROOT"] = Path.GetFullPath(
                        Path.Combine(
                            System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
                            "../../.."
                        )
                    ),
                    ["GIT_CONFIG_GLOBAL"] = Path.Combine(folder, "no-such-settings"),
                    ["GIT_CONFIG_NOSYSTEM"] = "1",
                    ["GIT_AUTHOR_NAME"] = "Crew",
                    ["GIT_AUTHOR_EMAIL"] = "crew@example.org",
                    ["GIT_COMMITTER_NAME"] = "Crew",
                    ["GIT_COMMITTER_EMAIL"] = "crew@example.org",
                },
            }
        )!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return new(process.ExitCode, Encoding.UTF8.GetBytes(output), error.Result);
    }
}
