namespace SurveyDsl.Reduction;

/// <summary>Height differences from zenith angles, as the classical tasks compute them.</summary>
internal static class ZenithAngles
{
    public static TrigonometricHeight OverHorizontal(this Observation zenith, double horizontal) =>
        Of(zenith, horizontal, horizontal / zenith.Angle.Tan);

    public static TrigonometricHeight OverSlope(this Observation zenith, double slope) =>
        Of(zenith, slope * zenith.Angle.Sin, slope * zenith.Angle.Cos);

    private static TrigonometricHeight Of(Observation zenith, double horizontal, double rise)
    {
        var earth = zenith.Settings.Earth;
        var curvature = horizontal > earth.Over ? earth.Correction(horizontal) : 0;
        return new(zenith.From, zenith.To, zenith.Angle, horizontal, rise, zenith.Hi, zenith.Ht, curvature, zenith.At);
    }
}
