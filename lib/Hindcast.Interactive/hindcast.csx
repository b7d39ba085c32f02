// What notebooks/setup.csx loads, under Jupyter and in the runner alike. It is copied beside these assemblies.
#r "Hindcast.dll"
#r "Hindcast.Data.dll"
#r "Hindcast.Display.dll"
#r "Hindcast.Papers.dll"
#r "Hindcast.Interactive.dll"
#r "Deedle.dll"
#r "MathNet.Numerics.dll"
#r "Microsoft.Data.Analysis.dll"
#r "Plotly.NET.dll"

Hindcast.Interactive.NotebookSession.Start();
