namespace TinyUi;

/// <summary>Finds cheap writes that turn a controller's RAM into a frame. The result depends on the arguments alone.</summary>
internal sealed class Planner(RamLayout layout, CostModel model)
{
    private readonly Plan _plan = new(layout);

    /// <summary>What it costs to send the whole glass, with no planning.</summary>
    public static int FullFrameCost(RamLayout layout, CostModel model)
    {
        Plan plan = new(layout);
        AddressMode mode = plan.Target.Mode;
        int pages = layout.PageModeOnly ? 1 : layout.GlassPages;
        for (int page = 0; page < layout.GlassPages; page += pages)
        {
            plan.Add(Window.Over(mode, 0, page, layout.Width, pages));
        }

        plan.Price(model, mode);
        return plan.Cost;
    }

    /// <summary>Plans one frame. The plan is valid until the next call.</summary>
    public Plan Plan(RamImage held, ReadOnlySpan<byte> frame)
    {
        _plan.Clear();
        _plan.Target.CopyFrom(held);
        frame.CopyTo(_plan.Target.Bytes);
        int bridge = 3 + (2 * model.PerWrite / model.PerByte);
        for (int page = 0; page < layout.GlassPages; page++)
        {
            ReadOnlySpan<byte> before = held.Bytes.AsSpan(page * layout.Width, layout.Width), after = frame.Slice(page * layout.Width, layout.Width);
            for (int x = before.CommonPrefixLength(after); x < layout.Width;)
            {
                int start = x, end;
                do
                {
                    end = x + 1;
                    x = end + before[end..].CommonPrefixLength(after[end..]);
                }
                while (x < layout.Width && x - end <= bridge);
                _plan.Add(Window.Over(AddressMode.Page, start, page, end - start, 1));
            }
        }

        _plan.Price(model, held.Mode);
        return _plan;
    }
}
