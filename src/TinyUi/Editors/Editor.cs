namespace TinyUi;

/// <summary>A widget that takes a whole screen to edit one value. Leaving the screen any other way than by a commit cancels.</summary>
internal abstract class Editor<T>(Edit<T> edit) : Widget
{
    private Screen? _screen;

    public Edit<T> Edit => edit;

    protected override bool CanFocus => true;

    /// <summary>The title is left out rather than have fewer rows than this.</summary>
    protected virtual int LeastRows => 1;

    public Screen OnScreen(string? title) => _screen = new Screen(title, this) { IsFullWidth = true, LeastRows = LeastRows };

    protected override Size Measure(Size available) => available;

    protected void Commit()
    {
        App app = Tree!.App;
        if (edit.TryCommit(app))
        {
            app.Dismiss(_screen!);
        }
    }
}
