using System.Numerics;

namespace TinyUi.Fonts;

/// <summary>Moves the edges of an outline onto pixel boundaries along one axis, keeping strokes even and the gaps between them open.</summary>
internal sealed class GridFitter
{
    // What a wish is worth, against 1 for moving an edge by a pixel.
    private const float ZoneWeight = 200, StemWeight = 60, OrderWeight = 30, GapWeight = 14, ShapeWeight = 3;

    // An outline with more is a picture, with no strokes to keep even.
    private const int MaxEdges = 200;

    private readonly Outline _outline;
    private readonly FaceStyle _style;
    private readonly int _axis;
    private readonly List<Edge> _edges;
    private readonly bool[] _isSlanted;

    // Edges in a row move together, as one line. Lines are numbered in rising order.
    private readonly Dictionary<Edge, int> _lineOf = [];
    private readonly List<Edge> _lines = [];

    private GridFitter(Outline outline, FaceStyle style, int axis)
    {
        (_outline, _style, _axis) = (outline, style, axis);
        _isSlanted = [.. outline.Contours.Select(contour => AccentShape.IsSlanted(contour, outline, style))];
        _edges = [.. Edge.FindAll(outline, axis, style.Size).OrderBy(edge => edge.Place)];
        foreach (Edge edge in _edges.Take(MaxEdges))
        {
            int line = _lines.FindLastIndex(other => other.Opens == edge.Opens && edge.Place - other.Place < Math.Min(style.Size * 0.026f, 0.4f));
            if (line < 0)
            {
                line = _lines.Count;
                _lines.Add(edge);
            }

            _lineOf[edge] = line;
        }
    }

    /// <summary>Fits both axes. The ink of the result starts at x = 0 and is at most <paramref name="maxWidth"/> wide, if its strokes allow.</summary>
    public static Outline Fit(Outline outline, FaceStyle style, int maxWidth = int.MaxValue)
    {
        float[][] xs = FitAcross(outline, style, maxWidth), ys = new GridFitter(outline, style, 1).Fit(int.MaxValue);
        return Joints.Restore(outline, new Outline([.. xs.Zip(ys, (x, y) => x.Zip(y, (a, b) => new Vector2(a, b)).ToArray())], outline.Advance));
    }

    // A letter and its accent are fitted apart, so that the letter is the same as without it.
    private static float[][] FitAcross(Outline outline, FaceStyle style, int maxWidth)
    {
        bool[] isAccent = AccentShape.Find(outline, style);
        (Outline letter, float[][] letterXs) = Part(accent: false);
        if (!isAccent.Contains(true))
        {
            return letterXs;
        }

        (Outline accent, float[][] accentXs) = Part(accent: true);
        float offCentre = (accent.Min.X + accent.Max.X - letter.Min.X - letter.Max.X) / 2;
        int shift = (int)MathF.Floor(((letterXs.Max(xs => xs.Max()) - accentXs.Max(xs => xs.Max())) / 2) + offCentre + 0.5f);
        Queue<float[]> letters = new(letterXs), accents = new(accentXs);
        return [.. isAccent.Select(above => Array.ConvertAll((above ? accents : letters).Dequeue(), x => x + (above ? shift : 0) - Math.Min(shift, 0)))];

        (Outline, float[][]) Part(bool accent)
        {
            Outline part = new([.. outline.Contours.Where((_, i) => isAccent[i] == accent)], 0);
            return (part, new GridFitter(part.Moved(new Vector2(-part.Min.X, 0)), style, 0).Fit(maxWidth));
        }
    }

    private float[][] Fit(int maxExtent)
    {
        if (_edges.Count is 0 or > MaxEdges)
        {
            return [.. _outline.Contours.Select(contour => Array.ConvertAll(contour, point => point[_axis]))];
        }

        List<(Edge Low, Edge High, bool Mutual)> stems = FindStems();
        float[] ideals = Ideals(stems, maxExtent);
        GridSolver solver = new(ideals);
        foreach ((Edge low, Edge high, bool mutual) in stems)
        {
            // Where a stem and a dot of another width share their lines, the longer has its way.
            solver.Apart(_lineOf[low], _lineOf[high], Pixels(low, high), mutual ? StemWeight * (0.8f + (2 * low.Overlap(high) / _style.Size)) : ShapeWeight);
            solver.AtLeastApart(_lineOf[low], _lineOf[high], 1, StemWeight);
        }

        KeepPlaces(solver, ideals);
        KeepGaps(solver, ideals);
        KeepParts(solver);
        if (_axis == 0)
        {
            solver.AtLeastApart(_lines.Count - 1, 0, -(float)maxExtent, GapWeight / 2);
            KeepSymmetry(solver);
        }

        int[] fitted = solver.Solve();
        return EdgeMover.Move(_outline, _axis, [.. _edges.Select(edge => (edge, fitted[_lineOf[edge]]))]);
    }

    private int Pixels(Edge low, Edge high) => _style.StemPixels(_axis, high.Place - low.Place);

    // Each edge looks across its ink for the nearest edge that runs well alongside it.
    private List<(Edge Low, Edge High, bool Mutual)> FindStems()
    {
        Dictionary<Edge, Edge?> partners = _edges.ToDictionary(edge => edge, edge => _edges
            .Where(other => other.Opens != edge.Opens && Width(edge, other) > 0 && Width(edge, other) < _style.WidestStem && edge.Overlap(other) > 0)
            .Where(other => _axis == 0 || (!_isSlanted[edge.Contour] && !_isSlanted[other.Contour]))
            .MinBy(other => Width(edge, other) + (_style.Size * _style.Size * 0.002f / edge.Overlap(other))));
        return [.. _edges.Where(edge => partners[edge] is not null)
            .Select(edge => (Edge: edge, Other: partners[edge]!))
            .Select(pair => (pair.Edge.Opens ? pair.Edge : pair.Other, pair.Edge.Opens ? pair.Other : pair.Edge, partners[pair.Other] == pair.Edge))
            .Distinct()];

        static float Width(Edge edge, Edge other) => edge.Opens ? other.Place - edge.Place : edge.Place - other.Place;
    }

    // Where each line would be if strokes had their final weight and could lie anywhere.
    private float[] Ideals(List<(Edge Low, Edge High, bool Mutual)> stems, int maxExtent)
    {
        float[] ideals = [.. _lines.Select(line => Stretch(line.Place))];
        foreach ((Edge low, Edge high, _) in stems.Where(stem => stem.Mutual).OrderBy(stem => stem.Low.Overlap(stem.High)))
        {
            float middle = Stretch((low.Place + high.Place) / 2), half = Pixels(low, high) / 2f;
            (ideals[_lineOf[low]], ideals[_lineOf[high]]) = (middle - half, middle + half);
        }

        float start = ideals[0], squeeze = Math.Min(maxExtent / Math.Max(ideals[^1] - start, 1), 1);
        return _axis == 0 ? [.. ideals.Select(ideal => (ideal - start) * squeeze)] : ideals;

        float Stretch(float place) => _axis == 0 ? place : _style.Stretch(place);
    }

    private void KeepPlaces(GridSolver solver, float[] ideals)
    {
        for (int line = 0; line < _lines.Count; line++)
        {
            // Across, only distances count, so that n, h and u come out alike wherever their bearings put them.
            int? pinned = _axis == 0 ? (line == 0 ? 0 : null) : _style.ZoneRow(_lines[line].Place, isTop: !_lines[line].Opens);

            // An accent or a dot that happens to end at a shared height gives way to the gap below it.
            Outline part = new([_outline.Contours[_lines[line].Contour]], 0);
            bool floats = _axis == 1 && part.Min.Y > _style.Size * 0.5f;

            // A bar that could go either way goes up, as the waists of letters lie above the middle.
            solver.Near(line, pinned ?? (ideals[line] + (_axis * 0.05f)), pinned is null || floats ? 1 : ZoneWeight);
            for (int before = Math.Max(line - 3, 0); before < line; before++)
            {
                solver.AtLeastApart(before, line, 0, _lines[before].Opens == _lines[line].Opens ? OrderWeight : ShapeWeight);
            }
        }
    }

    private void KeepGaps(GridSolver solver, float[] ideals)
    {
        HashSet<(int, int)> gaps = [];
        foreach (Edge low in _edges.Where(edge => !edge.Opens))
        {
            // Pixels that meet at a corner touch too, so edges that narrowly miss each other count.
            foreach (Edge high in _edges.Where(edge => edge.Opens && edge.Place > low.Place + (_style.Size * 0.02f) && edge.Place < low.Place + 3))
            {
                bool faces = low.Overlap(high) > (low.Contour == high.Contour ? 0 : -1);
                if (faces && gaps.Add((_lineOf[low], _lineOf[high])))
                {
                    solver.AtLeastApart(_lineOf[low], _lineOf[high], 1, low.Contour != high.Contour ? OrderWeight : GapWeight);
                }
            }
        }

        if (_axis == 0)
        {
            solver.Apart(0, _lines.Count - 1, ideals[^1], ShapeWeight);
        }
    }

    // An accent keeps its size wherever it is pushed, or acute and grave would both be a dot.
    private void KeepParts(GridSolver solver)
    {
        foreach (IGrouping<int, Edge> part in _edges.GroupBy(edge => edge.Contour))
        {
            (Edge low, Edge high) = (part.First(), part.Last());
            float extent = high.Place - low.Place;
            if (_isSlanted[part.Key])
            {
                solver.Apart(_lineOf[low], _lineOf[high], AccentShape.Pixels(_outline.Contours[part.Key], _axis, _style), StemWeight);
            }
            else if (low.Opens && !high.Opens && extent < 3)
            {
                solver.AtLeastApart(_lineOf[low], _lineOf[high], Math.Max((int)(extent + 0.5f), 1), GapWeight / 2);
            }
            else if (!low.Opens && high.Opens)
            {
                solver.AtLeastApart(_lineOf[low], _lineOf[high], 1, GapWeight);
            }
        }
    }

    private void KeepSymmetry(GridSolver solver)
    {
        int last = _lines.Count - 1;
        for (int left = 1; left < last; left++)
        {
            for (int right = left + 1; right < last; right++)
            {
                float skew = _lines[left].Place - _lines[0].Place - (_lines[last].Place - _lines[right].Place);
                if (_lines[left].Opens != _lines[right].Opens && Math.Abs(skew) < _style.Size * 0.012f)
                {
                    solver.EquallyApart(0, left, right, last, GapWeight / 2);
                }
            }
        }
    }
}
