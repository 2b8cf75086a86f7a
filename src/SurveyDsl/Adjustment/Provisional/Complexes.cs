using System.Numerics;

namespace SurveyDsl.Adjustment.Provisional;

/// <summary>Complex numbers as vectors of the plane, North + i·East.</summary>
internal static class Complexes
{
    public static double Square(this Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;

    public static double Length(this Complex z) => Math.Sqrt(z.Square());

    public static double Dot(this Complex a, Complex b) => a.Real * b.Real + a.Imaginary * b.Imaginary;

    /// <summary>Turned 100 gon clockwise.</summary>
    public static Complex Across(this Complex z) => new(-z.Imaginary, z.Real);

    public static Complex Heading(double bearing) => Complex.FromPolarCoordinates(1, bearing);
}
