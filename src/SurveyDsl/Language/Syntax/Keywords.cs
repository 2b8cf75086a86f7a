namespace SurveyDsl.Language.Syntax;

/// <summary>Every keyword of the language. A test holds this list to the grammar.</summary>
internal static class Keywords
{
    public static KeywordSet All { get; } = new("""
        adjust all along angle angles apriori area at axes backsight base bearing between bs bs2 centring check closing
        code collins conditions confidence constant contours control corners covariance crs cs datum deg dh direction
        distance divide dms earth east eccentric edges en epoch errors estimate expansion flat foot format free-station
        from fs fs2 gon grid h have hd height height-traverse heights hi ht hz in-line include intersect is keep
        keep-control language left length levelling limits mean method new north object off offsets over pairs parallel
        parameters parcel per perpendicular plane plus points polar prism project projection quality radius reduce refraction
        registered repeats resect right robust round s-jtsk scale sd sea-level sections set share side sigma sk south
        staff stakeout standard station straighten taped target-height temperature through to top transform transverse
        traverse variances vectors volume want west x y z
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
