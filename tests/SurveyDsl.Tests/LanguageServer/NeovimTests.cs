namespace SurveyDsl.Tests.LanguageServer;

public class NeovimTests
{
    // It mends a mistyped field by the quick fix, renames a point, formats, and saves all.
    private const string Script = """
        local id = vim.lsp.start_client({ name = "survey", cmd = { "dotnet", vim.g.survey, "lsp" }, root_dir = vim.fn.expand("%:p:h") })
        vim.lsp.buf_attach_client(0, id)
        assert(vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end), "no diagnostics")

        local function ask(method, more)
          local request = vim.tbl_extend("force", { textDocument = { uri = vim.uri_from_bufnr(0) } }, more)
          return vim.lsp.buf_request_sync(0, "textDocument/" .. method, request, 60000)[id].result
        end

        local at = { line = 2, character = 1 }
        local fixes = ask("codeAction", { range = { start = at, ["end"] = at }, context = { diagnostics = {} } })
        vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
        vim.lsp.util.apply_workspace_edit(ask("rename", { position = at, newName = "věž" }), "utf-16")
        vim.lsp.util.apply_text_edits(ask("formatting", { options = {} }), vim.api.nvim_get_current_buf(), "utf-16")
        assert(vim.wait(60000, function() return #vim.diagnostic.get(0, { severity = 1 }) == 0 end), "the error stays")
        vim.cmd("silent wall")
        """;

    [FactNeeding("nvim")]
    public void Neovim_fixes_renames_and_formats()
    {
        using var scratch = new Scratch();
        var control = scratch.Write("control.survey", "control\n  Ž 0 0\n  A 0 10\n");
        var job = scratch.Write("job.survey", "include control.survey\nstation A\n\tŽ hdd 10\n");

        var (status, _, error) = Tools.Run(
            "nvim",
            [
                "--headless",
                "--clean",
                "-n",
                "--cmd",
                $"let g:survey='{Path.Combine(AppContext.BaseDirectory, "survey.dll")}'",
                job,
                "-c",
                $"luafile {scratch.Write("try.lua", Script)}",
                "-c",
                "qall!",
            ]
        );

        Assert.Equal((0, ""), (status, error));
        Assert.Equal("include control.survey\nstation A\n  věž  hd 10\n", File.ReadAllText(job));
        Assert.Equal("control\n  věž 0 0\n  A 0 10\n", File.ReadAllText(control));
    }
}
