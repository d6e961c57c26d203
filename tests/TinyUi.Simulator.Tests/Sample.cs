namespace TinyUi.Simulator.Tests;

/// <summary>An app that tells what was done to it.</summary>
internal sealed class Sample
{
    public List<string> Ran { get; } = [];

    public int Builds { get; private set; }

    public Widget Build(App app)
    {
        Builds++;
        return new Menu("Main") { Item("First"), new Menu("More") { Item("Inner"), Item("Last") }, Item("Third") };
    }

    private ActionItem Item(string name) => new(name, () => Ran.Add(name));
}
