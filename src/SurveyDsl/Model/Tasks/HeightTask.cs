namespace SurveyDsl.Model;

/// <summary>A classical task that determines trigonometric heights.</summary>
public abstract record HeightTask : SurveyTask
{
    private protected HeightTask() { }
}

/// <summary>Heights carried through points in order, with the misclosure spread by the lengths of the sides.</summary>
public sealed record HeightTraverseTask(ImmutableArray<Name> Points) : HeightTask;

/// <summary>A height as the weighted mean from known points.</summary>
public sealed record WeightedHeightTask(Name Point, ImmutableArray<Name> Known) : HeightTask;
