using System.Globalization;
using System.Runtime.InteropServices;

namespace SurveyDsl.Cli;

/// <summary>
/// Asks Linux to back the managed heap with huge pages. A large job fills a gigabyte, and in 4 kB pages the faults
/// take a fifth of its time. The collector opens its reserved addresses 64 kB at a time, too little for a huge page,
/// so they are opened here at once. That costs no memory until they are used.
/// </summary>
internal static class HugePages
{
    private const long WorthIt = 1 << 19;
    private const int HeapPerInputByte = 80;
    private const int ReadAndWrite = 3;
    private const int UseHugePages = 14;

    // The collector says this of each range that it opens; said of all, the kernel keeps them as one mapping.
    private const int IncludeInDumps = 17;

    private static int asked;

    /// <summary>Only advice: wherever it does not apply or is refused, the job runs as it would have.</summary>
    public static void Expect(long inputBytes)
    {
        if (
            inputBytes < WorthIt
            || !OperatingSystem.IsLinux()
            || Interlocked.Exchange(ref asked, 1) == 1
            || !File.Exists("/proc/self/maps")
        )
        {
            return;
        }

        // The heap's reserve is closed, unnamed, and larger than all the memory there is. Nothing else is all three.
        var memory = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;
        var length = (nint)Math.Min(inputBytes * HeapPerInputByte, memory / 4 * 3) & -(1 << 21);
        foreach (var line in File.ReadAllLines("/proc/self/maps"))
        {
            if (
                line.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries)
                    is [var from, var to, "p", _, "00:00", "0"]
                && Address(to) - Address(from) > memory
                && Protect(Address(from), length, ReadAndWrite) == 0
            )
            {
                _ = Advise(Address(from), length, IncludeInDumps);
                _ = Advise(Address(from), length, UseHugePages);
            }
        }
    }

    private static nint Address(string hex) => nint.Parse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture);

    [DllImport("libc", EntryPoint = "mprotect")]
    private static extern int Protect(nint start, nint length, int access);

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint start, nint length, int advice);
}
