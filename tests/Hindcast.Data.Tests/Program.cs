using System.Globalization;
using Hindcast.Data.Tests;

// The test runner does not call this. DownloadTests starts it, with a folder and a loopback port, to have several processes share one cache.
var series = MadeCatalogue.Open(args[0], LoopbackServer.DownloaderFor(int.Parse(args[1], CultureInfo.InvariantCulture))).Load("set");
Console.Write($"{series.Origin} from {series.FoundIn}{string.Concat(series.Warnings)}");
