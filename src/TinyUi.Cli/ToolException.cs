namespace TinyUi.Cli;

/// <summary>A mistake of the user's. Its message is all that they see.</summary>
internal sealed class ToolException(string message) : Exception(message);
