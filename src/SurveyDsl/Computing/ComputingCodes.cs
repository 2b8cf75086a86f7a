namespace SurveyDsl.Computing;

/// <summary>The diagnostics of opening the inputs and running the tasks.</summary>
internal static class ComputingCodes
{
    public const int Unreadable = 350;
    public const int NotUsed = 351;
    public const int NothingToCompute = 352;
    public const int NeverFound = 353;
}
