namespace TinyUi.Tests;

/// <summary>A widget tree under random change, with a record from which an equal one can be built from nothing.</summary>
internal sealed class RandomTree
{
    private static readonly string[] Texts = ["", "i", "Hello", "Wrap these few words over lines", "two\nlines", "WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW"];

    private readonly Random _random;
    private readonly State<bool> _switch = new(true);
    private readonly Node _root = new(() => new Overlay());

    public RandomTree(int seed) => _random = new Random(seed);

    public Widget Live => _root.Live;

    public Widget Rebuild() => _root.Rebuild();

    public void Change()
    {
        List<Node> nodes = [.. _root.All()];
        Node node = Pick(nodes), parent = Pick(nodes.FindAll(each => each.Holder is not null));
        switch (_random.Next(10))
        {
            case 0 or 1 or 2 when nodes.Count < 25:
                parent.Insert(_random.Next(parent.Children.Count + 1), NewNode());
                break;
            case 3 when node != _root && _random.Next(2) == 0:
                node.Detach();
                break;
            case 4 when !node.All().Contains(parent):
                node.Detach();
                parent.Insert(_random.Next(parent.Children.Count + 1), node);
                break;
            case 5 when node.Live is ScrollView view:
                view.Offset = _random.Next(80);
                break;
            case 6 when _random.Next(3) == 0:
                _switch.Value ^= true;
                break;
            default:
                node.Apply(NewSetting(node));
                break;
        }
    }

    private T Pick<T>(IReadOnlyList<T> options) => options[_random.Next(options.Count)];

    private Node NewNode()
    {
        State<string> text = new(Pick(Texts));
        State<double> level = new(_random.NextDouble());
        Length[] columns = [NewLength(), NewLength()];
        return Pick<Func<Node>>(
        [
            () => new Node(() => new Row()),
            () => new Node(() => new Column()),
            () => new Node(() => new Overlay()),
            () => new Node(() => new Grid(columns)),
            () => new Node(() => new ScrollView(new Column())),
            () => new Node(() => new Border(new Column())),
            () => new Node(() => new Screen("Title", new Column())),
            () => new Node(() => new Label(text)) { ChangeState = () => text.Value = Pick(Texts) },
            () => new Node(() => new Label(text) { Wrap = true }) { ChangeState = () => text.Value = Pick(Texts) },
            () => new Node(() => new LargeValue<double>(() => level.Value * 200) { Format = "0" }) { ChangeState = () => level.Value = _random.NextDouble() },
            () => new Node(() => new ProgressBar(level)) { ChangeState = () => level.Value = _random.NextDouble() },
            () => new Node(() => new Icon(() => Icons.Battery(level.Value))) { ChangeState = () => level.Value = _random.NextDouble() },
            () => new Node(() => new Divider()),
            () => new Node(() => new Block(9, 9) { Ink = Ink.Invert }),
        ])();
    }

    private Length NewLength() => Pick<Length>([Length.Auto, Length.Auto, Length.Fill, Length.Weight(3), _random.Next(50)]);

    private Action<Widget> NewSetting(Node node)
    {
        (Length length, Alignment alignment, int number, bool visible) = (NewLength(), (Alignment)_random.Next(4), _random.Next(5), _random.Next(3) > 0);
        node.ChangeState?.Invoke();
        if (node == _root)
        {
            return _ => { };
        }

        return Pick<Action<Widget>>(
        [
            _ => { },
            widget => widget.Width = length,
            widget => widget.Height = length,
            widget => widget.HorizontalAlignment = alignment,
            widget => widget.VerticalAlignment = alignment,
            widget => widget.Padding = new Thickness(number, number / 2, 0, 1),
            widget => widget.IsVisible = visible,
            widget => widget.VisibleWhen = () => _switch.Value || visible,
            widget => (widget as Block)?.Wanted = new Size(number * 7, number * 9),
            widget => (widget as Column)?.Spacing = number,
            widget => (widget as Grid)?.Rows = [length],
            widget => (widget as Screen)?.TitleBar.Title = Texts[number],
        ]);
    }

    private sealed class Node(Func<Widget> make)
    {
        private readonly List<Action<Widget>> _settings = [];
        private Node _parent;

        public Widget Live { get; } = make();

        public Container Holder => HolderOf(Live);

        public List<Node> Children { get; } = [];

        public Action ChangeState { get; init; }

        public IEnumerable<Node> All() => Children.SelectMany(child => child.All()).Prepend(this);

        public void Apply(Action<Widget> setting)
        {
            _settings.Add(setting);
            setting(Live);
        }

        public void Insert(int index, Node child)
        {
            child._parent = this;
            Children.Insert(index, child);
            Holder.Insert(index, child.Live);
        }

        public void Detach()
        {
            _parent.Children.Remove(this);
            _parent.Holder.Remove(Live);
        }

        public Widget Rebuild()
        {
            Widget widget = make();
            _settings.ForEach(setting => setting(widget));
            (widget as ScrollView)?.Offset = ((ScrollView)Live).Offset;
            Children.ForEach(child => HolderOf(widget).Add(child.Rebuild()));
            return widget;
        }

        private static Container HolderOf(Widget widget) => widget as Container ?? (widget is ScrollView or Border or Screen or ScrollWindow
            ? widget.Children.ToArray().Select(HolderOf).First(found => found is not null)
            : null);
    }
}
