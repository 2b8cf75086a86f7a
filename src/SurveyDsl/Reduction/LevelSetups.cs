namespace SurveyDsl.Reduction;

/// <summary>What was read on one staff from one set-up: a first reading, a second one, or both.</summary>
internal sealed record Staff(Name Point, StaffReading? First, StaffReading? Second)
{
    public IEnumerable<StaffReading> Readings => new[] { First, Second }.OfType<StaffReading>();

    public SourceSpan At => Readings.First().Value.At;

    public double? FirstValue => Counted(First);

    public double? SecondValue => Counted(Second);

    public double? Distance => Readings.Average(reading => reading.Distance);

    public double? Sigma => Readings.Average(reading => reading.Sigma);

    private static double? Counted(StaffReading? reading) =>
        reading is { Off: false, Value.Off: false } ? reading.Value.Value : null;
}

/// <summary>The height difference from a set-up's backsight to another staff: back less fore, in metres.</summary>
/// <param name="Disagreement">The first pair's difference less the second's, where both were read.</param>
internal sealed record Rise(Staff Back, Staff Fore, double Dh, double? Disagreement, bool IsIntermediate)
{
    /// <summary>Both sight lengths; where only one was booked, twice that.</summary>
    public double? Length =>
        (Back.Distance ?? Fore.Distance) + (Fore.Distance ?? Back.Distance) is > 0 and var sum ? sum : null;

    public double? Sigma =>
        (Back.Sigma ?? Fore.Sigma, Fore.Sigma ?? Back.Sigma) is ({ } back, { } fore) ? double.Hypot(back, fore) : null;
}

/// <summary>
/// One position of the level: its backsight, and the rises to its intermediate sights and, last, its foresight.
/// </summary>
internal sealed record LevelSetup(Staff Back, ImmutableArray<Rise> Rises);

/// <summary>A level book cut into its set-ups.</summary>
internal sealed record LevelSetups(
    ImmutableArray<LevelSetup> Setups,
    ImmutableArray<UnusedObservation> LeftOut,
    ImmutableArray<Diagnostic> Diagnostics
)
{
    // A second reading farther than this from the first is on the staff's other scale, or wrong.
    private const double SameScale = 0.02;

    public static LevelSetups Of(Levelling book)
    {
        List<(Staff Back, List<Staff> Fores)> setups = [];
        List<UnusedObservation> leftOut = [];
        List<Diagnostic> diagnostics = [];
        var open = false;
        foreach (var row in book.Readings.GroupBy(reading => reading.Point.At))
        {
            foreach (var fore in Staffs(row, StaffKind.Is, null).Concat(Staffs(row, StaffKind.Fs, StaffKind.Fs2)))
            {
                if (open)
                {
                    setups[^1].Fores.Add(fore);
                    open = fore.First?.Kind == StaffKind.Is || !Counts(fore);
                    continue;
                }

                leftOut.Add(Unused(fore, Counts(fore) ? Phrase.Of($"it has no backsight") : Phrase.Of($"marked off")));
                diagnostics.AddRange(Counts(fore) ? [NoBacksight(fore)] : []);
            }

            foreach (var back in Staffs(row, StaffKind.Bs, StaffKind.Bs2))
            {
                setups.Add((back, []));
                open = true;
            }
        }

        return new(
            [.. setups.Select(setup => Close(setup.Back, setup.Fores, leftOut, diagnostics))],
            [.. leftOut],
            [.. diagnostics]
        );
    }

    private static IEnumerable<Staff> Staffs(IEnumerable<StaffReading> row, StaffKind first, StaffKind? second)
    {
        var (firsts, seconds) = (
            row.Where(each => each.Kind == first).ToList(),
            row.Where(each => each.Kind == second).ToList()
        );
        return Enumerable
            .Range(0, Math.Max(firsts.Count, seconds.Count))
            .Select(i => new Staff(row.First().Point, firsts.ElementAtOrDefault(i), seconds.ElementAtOrDefault(i)));
    }

    private static LevelSetup Close(
        Staff back,
        List<Staff> fores,
        List<UnusedObservation> leftOut,
        List<Diagnostic> diagnostics
    )
    {
        var rises = ImmutableArray.CreateBuilder<Rise>();
        foreach (var fore in fores)
        {
            var reason =
                !Counts(fore) ? Phrase.Of($"marked off")
                : !Counts(back) ? Phrase.Of($"its backsight is marked off")
                : back.Point.Id == fore.Point.Id ? Phrase.Of($"it returns to the backsight's own point")
                : null;
            if (reason is null)
            {
                rises.Add(RiseOf(back, fore, diagnostics));
            }
            else
            {
                leftOut.Add(Unused(fore, reason));
            }
        }

        if (rises.Count == 0)
        {
            leftOut.Add(Unused(back, Counts(back) ? Phrase.Of($"no foresight follows it") : Phrase.Of($"marked off")));
        }

        return new(back, rises.ToImmutable());
    }

    // Two whole pairs are meaned as differences, so that the constant between a staff's two scales cancels.
    private static Rise RiseOf(Staff back, Staff fore, List<Diagnostic> diagnostics)
    {
        var (first, second) = (back.FirstValue - fore.FirstValue, back.SecondValue - fore.SecondValue);
        var intermediate = fore.First?.Kind == StaffKind.Is;
        if (Math.Abs(first - second ?? 0) > SameScale)
        {
            diagnostics.Add(
                Diagnostic.Warning(
                    ReductionCodes.SecondReadingApart,
                    fore.At,
                    $"the two height differences from {back.Point} to {fore.Point} disagree by {Math.Abs(first - second ?? 0):F3} m, and their mean is used",
                    $"correct the wrong reading, or mark it off"
                )
            );
        }

        var dh =
            (first + second) / 2
            ?? (SameScaleMean(back) - SameScaleMean(fore), first ?? second) switch
            {
                ({ } means, { } pair) => Math.Abs(means - pair) <= SameScale ? means : pair,
                (var means, var pair) => pair ?? means ?? double.NaN,
            };
        return new(back, fore, dh, first - second, intermediate);
    }

    private static double? SameScaleMean(Staff staff) =>
        (staff.FirstValue, staff.SecondValue) is ({ } first, { } second)
            ? Math.Abs(first - second) <= SameScale
                ? (first + second) / 2
                : first
            : staff.FirstValue ?? staff.SecondValue;

    private static bool Counts(Staff staff) => (staff.FirstValue ?? staff.SecondValue) is not null;

    private static UnusedObservation Unused(Staff staff, Phrase reason) =>
        new(staff.Readings.First().Kind.ToString().ToLowerInvariant(), staff.Point.Id, null, reason, staff.At);

    private static Diagnostic NoBacksight(Staff fore) =>
        Diagnostic.Error(
            ReductionCodes.NoBacksight,
            fore.At,
            $"the sight to {fore.Point} has no backsight",
            $"a foresight ends its set-up: add bs to the row before, or book this one as is"
        );
}
