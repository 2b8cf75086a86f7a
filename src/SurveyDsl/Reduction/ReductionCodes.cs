namespace SurveyDsl.Reduction;

/// <summary>The diagnostics of meaning the readings and of running the tasks.</summary>
internal static class ReductionCodes
{
    public const int NoPosition = 301;
    public const int NoHeight = 302;
}
