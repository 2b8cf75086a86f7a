using System.Buffers;

namespace SurveyDsl.Numerics;

/// <summary>Scratch space from the shared pool, of at least some length. It holds whatever was left in it.</summary>
internal readonly struct Rented<T>(int length) : IDisposable
{
    public T[] Array { get; } = ArrayPool<T>.Shared.Rent(length);

    public void Dispose() => ArrayPool<T>.Shared.Return(Array);
}
