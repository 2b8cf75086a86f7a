using Sprache;
using SurveyDsl.Language.Parsing;
using static SurveyDsl.Language.Parsing.Combinators;
using static SurveyDsl.Language.Parsing.Words;

namespace SurveyDsl.Language.Statements;

/// <summary>What all rows of observations share: a value's readings, with its <c>sigma</c> and <c>off</c>.</summary>
internal static class ObservedValues
{
    /// <summary>The <c>off</c> that stands straight after a row's names.</summary>
    public static Parser<bool> RowOff { get; } = Flag("off");

    /// <summary>A field of one or more readings.</summary>
    public static Parser<Measurement> Repeated(Quantity quantity, Parser<Reading> reading) =>
        Field(quantity, reading.Several());

    public static Parser<Measurement> One(Quantity quantity, Parser<Reading> reading) =>
        Field(quantity, reading.Map(ImmutableArray.Create));

    // marks = [ "sigma", sigma, [ "off" ] | "off", [ "sigma", sigma ] ] ;
    public static Parser<(Precision? Sigma, bool Off)> Marks(Parser<Precision> sigma) => Dispatch(
        [
            ("sigma", Seq(sigma, RowOff, (value, off) => ((Precision?)value, off))),
            ("off", After("sigma", sigma).OrNull().Map(value => (value, true))),
        ],
        otherwise: input => ((Cursor)input).Yield<(Precision?, bool)>(default));

    /// <summary>An objection to a row that runs from a point to itself, unless it is off.</summary>
    public static Diagnostic? SamePoint(Name from, Name to, bool off) => from.Id != to.Id || off
        ? null
        : Diagnostic.Error(LanguageCodes.SamePoint, to.At, $"both ends are the same point, {to}", $"correct one of the names");

    private static Parser<Measurement> Field(Quantity quantity, Parser<ImmutableArray<Reading>> readings) => Seq(
        readings,
        Marks(quantity.IsAngular() ? Kinds.AngleSigma.Value.Map(radians => new Precision(radians)) : Values.DistanceSigma),
        (values, marks) => new Measurement(quantity, values) { Sigma = marks.Sigma, Off = marks.Off });
}
