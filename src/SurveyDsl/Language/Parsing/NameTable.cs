using System.Numerics;

namespace SurveyDsl.Language.Parsing;

/// <summary>
/// Lets the many mentions of a point share one string. It is a cache with one name to a slot, so threads share it
/// without a lock: a lost race or a collision only costs an equal string.
/// </summary>
internal sealed class NameTable(int textLength)
{
    private readonly string?[] slots = new string?[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(textLength / 64, 64, 1 << 15))];

    public string Intern(ReadOnlySpan<char> name)
    {
        var hash = 0;
        foreach (var c in name)
        {
            hash = hash * 31 + c;
        }

        ref var slot = ref slots[hash & (slots.Length - 1)];
        return slot is { } known && name.SequenceEqual(known) ? known : slot = name.ToString();
    }
}
