using CustomWidget;
using TinyUi;
using TinyUi.Simulator;

var heading = new State<int>(30);

Desktop.Run(_ => new Screen("Heading", new Row(
    new Compass(heading),
    new LargeValue<int>(heading) { Unit = "°", Width = Length.Fill })));
