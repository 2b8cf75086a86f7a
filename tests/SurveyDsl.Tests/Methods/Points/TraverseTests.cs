using SurveyDsl.Methods.Heights;
using SurveyDsl.Methods.Points;
using SurveyDsl.Methods.Sights;
using static SurveyDsl.Tests.Methods.Points.Reports;

namespace SurveyDsl.Tests.Methods.Points;

public class TraverseTests
{
    // A square run anticlockwise, each of its angles 10 cc too large.
    private const string Square =
        "control; A 0 0; D 0 -500 | station 1; angle A 2 100.001; A hd 100; 2 hd 100 | station 2; angle 1 3 100.001"
        + " | station 3; angle 2 A 100.001; 2 hd 100; A hd 100 | station A; angle 3 1 100.001";

    [Fact]
    public void TRAVERSE_1()
    {
        var report = Computed(Case("traverse-1"));
        var traverse = report.Result<TraverseResult>();
        var chord = traverse.Chord!;

        traverse.Stations[1].Angle.Is(223.7485m);
        traverse.Stations[2].Angle.Is(218.3842m);
        traverse.Legs.Select(leg => leg.Length).Are(148.4200m, 136.1375m, 159.9600m);
        new[] { chord.ProvisionalLength, chord.Length, chord.Misclosure }.Are(427.7714m, 427.6868m, -0.0845m);
        new[] { chord.ProvisionalBearing.Gon, chord.Bearing.Gon, chord.FirstBearing.Gon }.Are(
            22.47780m,
            1.12538m,
            378.64758m
        );
        new[]
        {
            traverse.MisclosureEast!.Value,
            traverse.MisclosureNorth!.Value,
            traverse.PositionMisclosure!.Value,
        }.Are(-0.0015m, -0.0845m, 0.0845m);
        report.IsAt("511", 834627.5069, 1044052.3220);
        report.IsAt("512", 834632.6295, 1044188.3362);
        traverse.Heights!.Legs.Select(leg => leg.Side.Dh).Are(13.3574m, 23.8348m, -18.8235m);
        traverse.HeightMisclosure.Is(-0.0188m);
        report.Point("511").Height.Is(356.1711m);
        report.Point("512").Height.Is(380.0002m);
        report.CheckOf("traverse-position").Limit.Is(0.231m);
        Assert.Empty(report.Unused);
    }

    [Fact]
    public void TRAVERSE_1_as_a_height_traverse_uses_the_measured_sides() =>
        Computed(Case("traverse-1").Replace("traverse 220", "height-traverse 220", StringComparison.Ordinal))
            .Result<HeightTraverseResult>()
            .Heights.Legs.Select(leg => leg.Height)
            .Are(356.1723m, 380.0049m, 361.1700m);

    [Fact]
    public void TRAVERSE_2()
    {
        var report = Computed(Case("traverse-2"));
        var traverse = report.Result<TraverseResult>();

        traverse.AngularMisclosure.IsCc(-39.2m);
        new[]
        {
            traverse.MisclosureEast!.Value,
            traverse.MisclosureNorth!.Value,
            traverse.PositionMisclosure!.Value,
        }.Are(-0.0416m, -0.0202m, 0.0463m);
        report.IsAt("1", 1190.0081, 5089.9989);
        report.IsAt("2", 1399.9835, 5019.9927);
    }

    [Theory]
    [InlineData("; angle D 1 300 | traverse A 1 2 3 A from D")]
    [InlineData("; 1 bearing 100 | traverse A 1 2 3 A")]
    public void A_loop_shares_its_misclosure_among_its_own_angles(string rest)
    {
        var report = Computed(Square + rest);

        report.Result<TraverseResult>().AngularMisclosure.IsCc(-40.000m);
        report.IsAt("1", 100, 0);
        report.IsAt("2", 100, 100);
    }

    [Fact]
    public void An_open_traverse_says_that_nothing_checks_it()
    {
        var report = Run("limits cz-cadastre | " + Square + "; angle D 1 300 | traverse A 1 2 3 from D");

        report.Warns("nothing checks");
        Assert.Null(report.Result<TraverseResult>().PositionMisclosure);
        Assert.Equal(
            (false, true),
            (report.CheckOf("open-traverse-length").Passed, report.CheckOf("open-traverse-bends").Passed)
        );
    }

    [Fact]
    public void A_traverse_along_an_axis_still_spreads_its_misclosure() =>
        Computed("control; A 0 0; B 0.04 400 | station 1; A hd 100 hz 0 bearing 200; B hd 300 hz 200 | traverse A 1 B")
            .IsAt("1", 0.01, 100);

    [Fact]
    public void A_side_is_the_mean_of_all_its_readings() =>
        Computed(
                "control; A 0 0 | station A; 1 bearing 0 hd 100.00 100.00 100.00 | station 1; A hd 100.04 | traverse A 1"
            )
            .IsAt("1", 0, 100.01);

    [Fact]
    public void A_misclosure_over_its_limit_fails_the_job()
    {
        var report = Run(Case("traverse-2").Replace("221.35", "222.35", StringComparison.Ordinal));

        Assert.Equal((Verdict.Failed, false), (report.Verdict, report.CheckOf("traverse-position").Passed));
    }

    [Theory]
    [InlineData("traverse A 1 2 3 A", "turn freely")]
    [InlineData("traverse A 1 2 3", "no orientation")]
    [InlineData("traverse A 1 2 D", "distance between 2 and D is missing")]
    [InlineData("traverse A 1 2 D", "angle at 2 from 1 to D is missing")]
    [InlineData("traverse A 1 2 3 from D", "angle at A from D to 1 is missing")]
    [InlineData("traverse A 1 2 1 A", "named twice")]
    [InlineData("traverse 1 2 3", "no coordinates")]
    [InlineData("height-traverse A 1 2", "no height")]
    [InlineData("control; A h 5 | height-traverse A 1 2", "height difference between A and 1 is missing")]
    public void What_cannot_be_run_is_refused(string task, string words) =>
        Assert.False(Refused($"{Square} | {task}", words).Places("2"));

    [Fact]
    public void TRIG_1()
    {
        var line = Computed(Case("trig-1")).Result<HeightTraverseResult>().Heights;

        line.Legs.Select(leg => leg.Side.Forward!.Value).Are(20.3976m, -5.6603m, -16.5503m);
        line.Legs.Select(leg => leg.Side.Back!.Value).Are(-20.4304m, 5.6674m, 16.5934m);
        line.Legs.Select(leg => leg.Side.Dh).Are(20.4140m, -5.6639m, -16.5719m);
        line.Legs.Select(leg => leg.Height).Are(567.1692m, 561.5153m, 544.9600m);
        line.Misclosure.Is(0.0417m);
    }

    [Fact]
    public void TRIG_2()
    {
        var mean = Computed(Case("trig-2")).Result<WeightedHeightResult>().Mean;

        mean.Estimates.Select(each => each.Side.Zeniths[0].Curvature).Are(0.0542m, 0.1145m, 0.0310m);
        mean.Estimates.Select(each => each.Side.Forward!.Value).Are(-42.4660m, -29.6760m, 33.1413m);
        mean.Estimates.Select(each => each.Side.Back!.Value).Are(42.5120m, 29.7041m, -33.1219m);
        mean.Estimates.Select(each => each.Height).Are(254.7210m, 254.7100m, 254.6716m);
        mean.Estimates.Select(each => each.Weight).Are(1.2563m, 0.5951m, 2.1997m);
        mean.Height.Is(254.6926m);
        mean.Sigma.Is(0.0163m);
    }

    [Theory]
    [InlineData("earth over 0", 100, 0.0007)]
    [InlineData("earth over 0", 300, 0.0061)]
    [InlineData("", 300, 0)]
    [InlineData("", 500, 0.0170)]
    [InlineData("", 1000, 0.0681)]
    [InlineData("", 2000, 0.2725)]
    [InlineData("earth flat", 2000, 0)]
    public void TRIG_3(string earth, int length, double correction) =>
        Assert.Equal(
            correction,
            Computed($"{earth}\ncontrol; A h 0 | station A; N z 100 hd {length} | height N from A")
                .Point("N")
                .Height!.Value,
            0.0001
        );

    [Fact]
    public void A_length_from_coordinates_is_taken_back_to_the_ground() =>
        Computed("reduce; scale 0.999 | control; A 0 0 10; N 0 99.9 | station A; N z 50 | height N from A")
            .Point("N")
            .Height.Is(110.0000m);

    [Fact]
    public void Heights_are_carried_back_from_a_known_end() =>
        Computed("control; B h 10 | heights; A 1 2; B 1 -3 | height-traverse A 1 B").Point("A").Height.Is(5.0000m);

    [Theory]
    [InlineData("station A; N z 90", "distance between A and N is missing")]
    [InlineData("station A; N z 90 hd 100 | station N; A z 90", "disagree")]
    public void A_height_that_does_not_follow_is_refused(string rows, string words) =>
        Refused($"control; A h 0 | {rows} | height N from A", words);

    [Fact]
    public void Every_task_shows_the_corrections_of_its_distances()
    {
        var reports = new[] { "traverse-2", "trig-1", "intersect-5", "polar-2" }.Select(name =>
            Computed("reduce; constant 1mm\n" + Case(name))
        );

        Assert.Equal(
            [3, 3, 2, 5],
            reports.Select(report =>
                report.Result<SightsResult>().Distances.Count(each => each.Working.Constant == 0.001)
            )
        );
    }
}
