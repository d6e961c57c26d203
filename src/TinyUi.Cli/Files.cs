namespace TinyUi.Cli;

/// <summary>Reads and writes the user's files, with errors that name them.</summary>
internal static class Files
{
    public static T Read<T>(string path, Func<string, T> read) => File.Exists(path)
        ? read(path)
        : throw new ToolException(Directory.Exists(path) ? $"'{path}' is a folder, not a file." : $"There is no file '{path}'.");

    /// <summary>Replaces a file only once all of its new content is on disk.</summary>
    public static void Write(string path, byte[] content, string input)
    {
        // A name like an option is what is left when the real one was forgotten.
        if (Path.GetFileName(path).Length == 0 || Directory.Exists(path) || path.StartsWith("--", StringComparison.Ordinal))
        {
            throw new ToolException($"Cannot write '{path}': give the name of a file.");
        }

        // A device or a pipe has no length. It must be written to, not replaced, and like an empty file it has nothing to lose.
        FileInfo file = Resolve(path);
        bool inPlace = File.Exists(path) && (!file.Exists || file.Length == 0 || path == "/dev/stdout");
        if (!inPlace && file.FullName == Resolve(input).FullName)
        {
            throw new ToolException($"Cannot write '{path}': it is also the input.");
        }

        string draft = $"{file.FullName}.{Path.GetRandomFileName()}";
        try
        {
            if (inPlace)
            {
                File.AppendAllBytes(path, content);
                return;
            }

            file.Directory?.Create();
            File.WriteAllBytes(draft, content);
            if (file.Exists && !OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(draft, file.UnixFileMode);
            }

            File.Move(draft, file.FullName, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw new ToolException($"Cannot write '{path}': {error.Message.Replace(draft, file.FullName, StringComparison.Ordinal)}");
        }
    }

    private static FileInfo Resolve(string path) => new(FollowLinks(new FileInfo(path)));

    private static string FollowLinks(FileSystemInfo entry)
    {
        string path = Path.TrimEndingDirectorySeparator((entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true)!).FullName);
        return Path.GetDirectoryName(path) is { } folder ? Path.Join(FollowLinks(new DirectoryInfo(folder)), Path.GetFileName(path)) : path;
    }
}
