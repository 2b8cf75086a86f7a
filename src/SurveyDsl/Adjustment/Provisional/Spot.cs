namespace SurveyDsl.Adjustment.Provisional;

/// <summary>A place in space, in metres.</summary>
internal readonly record struct Spot(double East, double North, double Height)
{
    public double Length => Math.Sqrt(Dot(this));

    public Spot Unit => 1 / Length * this;

    public static Spot operator +(Spot a, Spot b) => new(a.East + b.East, a.North + b.North, a.Height + b.Height);

    public static Spot operator -(Spot a, Spot b) => a + -1 * b;

    public static Spot operator *(double factor, Spot a) => new(factor * a.East, factor * a.North, factor * a.Height);

    public double Dot(Spot b) => East * b.East + North * b.North + Height * b.Height;

    public Spot Cross(Spot b) =>
        new(North * b.Height - Height * b.North, Height * b.East - East * b.Height, East * b.North - North * b.East);
}
