using Sprache;

namespace SurveyDsl.Language.Tasks;

/// <summary>Each task's keyword, and the grammar of what follows it. The binder fills in its span and settings.</summary>
internal static class TaskTable
{
    public static Dictionary<string, Func<Parser<SurveyTask>>> All { get; } = new()
    {
        ["adjust"] = () => AdjustGrammar.Adjust,

        ["offsets"] = () => TapeGrammar.Offsets,
        ["taped"] = () => TapeGrammar.Taped,
    };
}
