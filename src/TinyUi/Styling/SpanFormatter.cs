using System.Runtime.CompilerServices;

namespace TinyUi;

/// <summary>Formats a value of any type into a span.</summary>
internal static class SpanFormatter
{
    public static bool TryFormat<T>(T value, Span<char> into, out int written, string? format, IFormatProvider culture)
    {
        // The framework's handler boxes until the JIT has optimised it, which at a frame a second takes a while.
        Request<T> request = new(value, into, format, culture);
        if (request.As<int>() || request.As<double>() || request.As<float>() || request.As<long>() || request.As<decimal>()
            || request.As<uint>() || request.As<ulong>() || request.As<short>() || request.As<ushort>() || request.As<byte>()
            || request.As<TimeSpan>() || request.As<DateTime>() || request.As<DateTimeOffset>() || request.As<TimeOnly>() || request.As<DateOnly>())
        {
            written = request.Written;
            return request.Fitted;
        }

        MemoryExtensions.TryWriteInterpolatedStringHandler handler = new(0, 1, into, culture, out _);
        handler.AppendFormatted(value, format);
        return into.TryWrite(culture, ref handler, out written);
    }

    private ref struct Request<T>(T value, Span<char> into, string? format, IFormatProvider culture)
    {
        private readonly Span<char> _into = into;
        private T _value = value;

        public bool Fitted { get; private set; }

        public int Written { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool As<TKnown>()
            where TKnown : struct, ISpanFormattable
        {
            if (typeof(T) != typeof(TKnown))
            {
                return false;
            }

            Fitted = Unsafe.As<T, TKnown>(ref _value).TryFormat(_into, out int written, format, culture);
            Written = written;
            return true;
        }
    }
}
