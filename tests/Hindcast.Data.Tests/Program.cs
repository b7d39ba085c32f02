using System.Globalization;
using Hindcast.Data.Tests;
using Xunit.Runner.InProc.SystemConsole;

// DownloadTests starts this program with a folder and a loopback port, to have several processes share one cache.
if (args is not ["load", string folder, string port])
{
    return await ConsoleRunner.Run(args);
}

var series = MadeCatalogue.Open(folder, LoopbackServer.DownloaderFor(int.Parse(port, CultureInfo.InvariantCulture))).Load("set");
Console.Write($"{series.Origin} from {series.FoundIn}{string.Concat(series.Warnings)}");
return 0;
