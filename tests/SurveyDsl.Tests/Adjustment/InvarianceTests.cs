namespace SurveyDsl.Tests.Adjustment;

public sealed class InvarianceTests
{
    public static IEnumerable<object[]> Networks =>
        from shape in Enum.GetValues<Shape>()
        from seed in Enumerable.Range(1, 3)
        select new object[] { shape, seed };

    [Theory]
    [MemberData(nameof(Networks))]
    public void Turning_and_shifting_the_control_carries_the_network_along(Shape shape, int seed)
    {
        var (survey, random) = (new Simulation(shape, seed), new Random(seed));
        var before = Adjusted(survey);
        var (turn, east, north, up) = (
            Angle.FromGon(400 * random.NextDouble()),
            2e5 * random.NextDouble(),
            -3e5 * random.NextDouble(),
            123.0
        );
        Position Moved(Position p) =>
            new Position(east, north).Along(default(Position).BearingTo(p) + turn, default(Position).DistanceTo(p));
        survey.Marks.ForEach(mark =>
            mark.Booked = Moved(new(mark.East, mark.North)) is var to ? (to.East, to.North, mark.Height + up) : default
        );
        var after = Adjusted(survey);

        // The book rounds the turned control to 0.1 mm.
        Assert.Equal(before.SigmaRatio!.Value, after.SigmaRatio!.Value, 0.01);
        foreach (var (old, moved) in before.Points.Zip(after.Points))
        {
            Assert.InRange(
                old.Position is { } position ? Moved(position).DistanceTo(moved.Position!.Value) : 0,
                0,
                2e-4
            );
            Assert.Equal(old.Height + up ?? 0, moved.Height ?? 0, 2e-5);
            Assert.Equal(old.Ellipse?.A ?? 0, moved.Ellipse?.A ?? 0, 1e-7);
            Assert.Equal(
                0,
                old.Ellipse is { } ellipse
                    ? (ellipse.Bearing + turn - moved.Ellipse!.Value.Bearing).Sin * (ellipse.A - ellipse.B)
                    : 0,
                1e-7
            );
        }

        Assert.All(before.Observations.Zip(after.Observations), pair =>
            Assert.Equal(pair.First.Redundancy, pair.Second.Redundancy, 1e-5)
        );
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void The_order_of_stations_and_rows_and_the_provisional_coordinates_change_nothing(Shape shape, int seed)
    {
        var (survey, random) = (new Simulation(shape, seed), new Random(seed));
        var before = Adjusted(survey);
        random.Shuffle(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(survey.SetUps));
        survey.SetUps.ForEach(setUp => setUp.Shots.Reverse());
        var after = Adjusted(survey, provisional: true);

        Assert.Equal(before.WeightedSquares, after.WeightedSquares, 1e-4);
        foreach (
            var (old, again) in before.Points.OrderBy(point => point.Id).Zip(after.Points.OrderBy(point => point.Id))
        )
        {
            Assert.InRange(old.Position?.DistanceTo(again.Position!.Value) ?? 0, 0, 1e-6);
            Assert.Equal(old.Height ?? 0, again.Height ?? 0, 1e-6);
            Assert.Equal(old.SigmaEast ?? old.SigmaHeight!.Value, again.SigmaEast ?? again.SigmaHeight!.Value, 1e-7);
        }
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void The_datum_of_a_free_network_changes_no_residual(Shape shape, int seed)
    {
        var survey = new Simulation(shape, seed);
        var all = Books.Compute(survey.Book(true, "adjust datum all")).Result<AdjustResult>();
        var two = Books.Compute(survey.Book(true, "adjust datum 102 105")).Result<AdjustResult>();

        Assert.Equal(
            shape switch
            {
                Shape.Levelling => 1,
                Shape.Spatial => 4,
                _ => 3,
            },
            all.Defect
        );
        Assert.Equal(all.Dof, all.Observations.Sum(each => each.Redundancy), 1e-6);
        Assert.All(all.Observations.Zip(two.Observations), pair =>
            Assert.Equal(pair.First.Residual, pair.Second.Residual, 1e-7)
        );
        Assert.Equal(0, all.Points.Sum(point => point.DeltaEast ?? point.DeltaHeight!.Value), 1e-7);
    }

    [Theory]
    [MemberData(nameof(Networks))]
    public void A_perfect_survey_gives_the_truth(Shape shape, int seed)
    {
        var survey = new Simulation(shape, seed, noise: (0, 0));
        var report = Books.Compute(survey.Book(provisional: false));
        Assert.All(survey.Marks, mark =>
        {
            Assert.InRange(
                shape == Shape.Levelling
                    ? 0
                    : report.Point(mark.Id).Position!.Value.DistanceTo(new(mark.East, mark.North)),
                0,
                3e-4
            );
            Assert.InRange(
                survey.HasHeights ? Math.Abs(report.Point(mark.Id).Height!.Value - mark.Height) : 0,
                0,
                3e-4
            );
        });
    }

    private static AdjustResult Adjusted(Simulation survey, bool provisional = false) =>
        Books.Compute(survey.Book(provisional, "adjust apriori")).Result<AdjustResult>();
}
