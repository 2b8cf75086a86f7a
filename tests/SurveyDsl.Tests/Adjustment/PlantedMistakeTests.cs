using System.Globalization;
using Xunit.Abstractions;

namespace SurveyDsl.Tests.Adjustment;

/// <summary>
/// Plants one mistake in a simulated survey, where the observation's redundancy is at least 0.3 and the mistake at
/// least 20 sigmas. SURVEY_RUNS sets the runs of each kind; the rates in the docs come from 400.
/// </summary>
public sealed class PlantedMistakeTests(ITestOutputHelper output)
{
    private static readonly int Runs = int.Parse(
        Environment.GetEnvironmentVariable("SURVEY_RUNS") ?? "20",
        CultureInfo.InvariantCulture
    );

    public static TheoryData<Mistake> Mistakes => [.. Enum.GetValues<Mistake>()];

    [Theory]
    [MemberData(nameof(Mistakes))]
    public void The_first_suspect_is_the_planted_line(Mistake mistake)
    {
        var (runs, first, found, explained, mended) = (0, 0, 0, 0, 0);
        var shapes = ShapesFor(mistake);
        for (var seed = 1; runs < Runs; seed++)
        {
            var (survey, provisional) = (
                new Simulation(shapes[seed % shapes.Length], seed, size: 3 + seed % 2),
                seed / shapes.Length % 2 == 0
            );
            var clean = Books.Compute(survey.Book(provisional)).Result<AdjustResult>();
            if (!clean.Suspects.IsEmpty || new Planter(survey, clean, new(seed)).Plant(mistake) is not { } lines)
            {
                continue;
            }

            var book = survey.Book(provisional);
            var suspect = Books
                .Compute(book)
                .Results.OfType<AdjustResult>()
                .SingleOrDefault()
                ?.Suspects.FirstOrDefault();
            var isFirst = suspect is not null && lines.Contains(suspect.At.Line);
            var isFound = isFirst || suspect?.Inseparable.Any(other => lines.Contains(other.At.Line)) == true;
            var isExplained = isFirst && Kin(suspect!.Mistake) == Kin(mistake);
            var isMended =
                isFirst
                && !suspect!.Corrections.IsEmpty
                && Books.Compute(Corrected(book, suspect)).Result<AdjustResult>().Suspects.IsEmpty;
            (runs, first, found, explained, mended) = (
                runs + 1,
                first + (isFirst ? 1 : 0),
                found + (isFound ? 1 : 0),
                explained + (isExplained ? 1 : 0),
                mended + (isMended ? 1 : 0)
            );
            if (!isFound || !isExplained)
            {
                output.WriteLine(
                    $"{(isFound ? "unexplained" : "missed")}: seed {seed} {survey.Shape} provisional {provisional} line {lines[0]}: "
                        + $"{suspect?.At.Line} {suspect?.Message}; {suspect?.Explanation}"
                );
            }
        }

        output.WriteLine(
            $"| {mistake} | {100.0 * found / runs:F1} % | {100.0 * first / runs:F1} % | {100.0 * explained / runs:F1} % | {100.0 * mended / runs:F1} % |"
        );
        Assert.InRange(found, 0.95 * runs, runs);
        Assert.InRange(explained, 0.7 * runs, runs);
    }

    [Theory]
    [InlineData(3, 15)]
    [InlineData(6, 5)]
    [InlineData(14, 2)]
    public void Few_clean_networks_get_a_suspect_whatever_their_size(int size, int share)
    {
        var results = Enumerable
            .Range(1, Runs * share)
            .Select(seed =>
                Books
                    .Compute(new Simulation((Shape)(seed % 5), 1000 + seed, size).Book(seed % 2 == 0))
                    .Result<AdjustResult>()
            )
            .ToList();
        var accused = results.Count(result => !result.Suspects.IsEmpty);
        output.WriteLine(
            $"| up to {results.Max(result => result.ObservationCount)} observations | {results.Count} | {100.0 * accused / results.Count:F1} % |"
        );
        Assert.InRange(accused, 0, 0.05 * results.Count);
    }

    // A whole 10 gon is also one wrong digit, 200 gon is also the other face, and a moved point may be a mistyped one.
    private static Mistake? Kin(Mistake? mistake) =>
        mistake is Mistake.WholeUnits or Mistake.WrongFace ? Mistake.MistypedDigit : mistake;

    private static Shape[] ShapesFor(Mistake mistake) =>
        mistake switch
        {
            Mistake.WrongSign => [Shape.Levelling],
            Mistake.InstrumentHeight
            or Mistake.TargetHeight
            or Mistake.SlopeAsHorizontal
            or Mistake.HorizontalAsSlope => [Shape.Spatial],
            Mistake.SwappedDigits or Mistake.MistypedDigit or Mistake.WholeUnits or Mistake.MovedPoint =>
                Enum.GetValues<Shape>(),
            _ => [Shape.Grid, Shape.Ring, Shape.FreeStations, Shape.Spatial],
        };

    private static string Corrected(string book, Suspect suspect) =>
        suspect
            .Corrections.OrderByDescending(edit => edit.At.Start)
            .Aggregate(book, (text, edit) =>
                text.Remove(edit.At.Start, edit.At.Length).Insert(edit.At.Start, edit.Text)
            );
}
