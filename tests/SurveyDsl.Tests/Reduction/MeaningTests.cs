using SurveyDsl.Reduction;

namespace SurveyDsl.Tests.Reduction;

public sealed class MeaningTests
{
    private static Observations Of(string book) =>
        Observations.Of(
            Books.Compute(book) is { Verdict: not Verdict.Invalid } report
                ? report.Book
                : throw new InvalidOperationException(Books.Compute(book).Said())
        );

    [Theory]
    [InlineData("hz 62.0153 262.0145", 62.0149)]
    [InlineData("hz 399.9998 200.0004", 0.0001)]
    [InlineData("hz 262.0145 62.0153 z 300.8 99.2", 62.0149)]
    [InlineData("hz 262.0145 z 300.8", 62.0145)]
    [InlineData("hz 262.0145", 262.0145)]
    [InlineData("hz 62.0153 (262.1145) 262.0145", 62.0149)]
    [InlineData("hz (62.1153) 262.0145", 62.0145)]
    [InlineData("hz 62.0150 62.0152 62.0154 262.0142", 62.0147)]
    [InlineData("z 99.2960 300.7120", 99.2920)]
    [InlineData("z 96.9502 96.9506 303.0673 303.0679", 96.9414)]
    [InlineData("z 300.7120", 99.2880)]
    public void Readings_are_meaned_face_by_face(string fields, double gon) =>
        Assert.Equal(gon, Of($"station A\n  B {fields}\n").All[0].Angle.Gon, 1e-9);

    [Fact]
    public void Readings_that_disagree_give_an_error_and_no_observation()
    {
        var observations = Of("station A\n  B hz 192.0148 292.0131 hd 10\n");
        Assert.Equal([Quantity.Hd], observations.All.Select(each => each.Quantity));
        Assert.Equal(("hz", 2), (observations.LeftOut.Single().Type, observations.Diagnostics.Single().At.Line));
    }

    [Fact]
    public void Distances_that_disagree_are_meaned_with_a_warning() =>
        Assert.Equal("SV0304", Of("station A\n  B hd 142.83 142.38\n").Diagnostics.Single().Code);

    [Theory]
    [InlineData("station A\n  B hd 500", 0.003)]
    [InlineData("station A\n  B hd 500 500.002 sigma 1mm", 0.001)]
    [InlineData("heights\n  A B 1", 0.003)]
    [InlineData("heights\n  A B 1 length 4km", 0.006)]
    [InlineData("sigma\n  levelling 1mm per 1.5km\nheights\n  A B 1 length 6km", 0.002)]
    [InlineData("levelling\n  A bs 1 120\n  B fs 1 130", 0.0015)]
    [InlineData("sigma\n  hz 20cc\nstation A\n  angle B C 1", 4.44288e-5)]
    public void A_sigma_comes_from_the_field_the_settings_or_the_default(string book, double sigma) =>
        Assert.Equal(sigma, Of(book).All[0].Sigma, 1e-9);

    [Fact]
    public void What_is_off_is_listed_and_not_observed()
    {
        var observations = Of("station A\n  B hz 1 off hd 10\n  C off hz 2 hd 20\nheights\n  A B 1 off\n");
        Assert.Equal(10, observations.All.Single().Value);
        Assert.Equal(["hz", "hz", "hd", "dh"], observations.LeftOut.Select(each => each.Type));
    }

    [Fact]
    public void A_missing_height_is_zero_with_a_warning_where_other_rows_have_one()
    {
        var observations = Of("station A hi 1.5\n  B z 99 ht 1.3\n  C z 98\n  D hz 5\nstation B\n  A z 101 ht 1.3\n");
        Assert.Equal(0, observations.All[1].Ht);
        Assert.Equal(
            [("SV0306", 3), ("SV0305", 5)],
            observations.Diagnostics.Select(each => (each.Code, each.At.Line))
        );
    }

    [Theory]
    [InlineData("A bs 1.5\n  P is 1.0\n  T fs 0.5 bs 2.0\n  B fs 2.25", "A>P 0.5, A>T 1, T>B -0.25")]
    [InlineData("A bs 1.5\n  T bs 2.0 fs 0.5\n  B fs 2.25", "A>T 1, T>B -0.25")]
    [InlineData("A bs 1.500 bs2 4.516\n  B fs 0.500 fs2 3.514", "A>B 1.001")]
    [InlineData("A bs 1.500 bs2 1.502\n  B fs 0.500", "A>B 1.001")]
    [InlineData("A bs 1.500 bs2 4.516\n  B fs 0.500 fs2 3.514 off", "A>B 1")]
    [InlineData("A bs 1.5\n  B fs 0.7 off\n  B fs 0.5", "A>B 1")]
    [InlineData("A bs 1.5 off\n  T fs 0.5 bs 2\n  B fs 1", "T>B 1")]
    public void A_level_book_gives_a_difference_for_each_sight_from_its_backsight(string rows, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                ", ",
                Of($"levelling\n  {rows}\n")
                    .All.Select(each => FormattableString.Invariant($"{each.From}>{each.To} {each.Value:0.####}"))
            )
        );

    [Theory]
    [InlineData("station A\n  B hd 10\nreduce\n  scale 0.9999\ntaped\n  A B 10\n", "SV0312", 3)]
    [InlineData("heights\n  A B 1 length 750\n  B C 1 length 0.75\n", "SV0313", 3)]
    public void What_is_lawful_and_unlikely_gets_a_warning(string book, string code, int line) =>
        Assert.Equal([(code, line)], Of(book).Diagnostics.Select(each => (each.Code, each.At.Line)));

    [Fact]
    public void A_foresight_after_the_set_up_has_ended_is_an_error()
    {
        var report = Books.Compute("control\n  A h 1\nlevelling\n  A bs 1.5\n  T fs 0.5\n  B fs 1\n");
        Assert.Contains(report.Diagnostics, each => each is { Severity: Severity.Error, At.Line: 6 });
        Assert.DoesNotContain(report.Points, point => point.Id == "B");
    }
}
