// What notebooks/setup.csx loads, under Jupyter and in the runner alike. It is copied beside these assemblies.
#r "Hindcast.dll"
#r "Hindcast.Data.dll"
#r "Hindcast.Display.dll"
#r "Hindcast.Papers.dll"
#r "Hindcast.Interactive.dll"
#r "Deedle.dll"
#r "MathNet.Numerics.dll"
#r "Microsoft.Data.Analysis.dll"
#r "Microsoft.ML.DataView.dll"
#r "Plotly.NET.dll"
#r "Plotly.NET.CSharp.dll"
#r "DynamicObj.dll"
// Cells compile against the version that Plotly.NET and Deedle ask for, not the older one of Jupyter's kernel.
#r "FSharp.Core.dll"

Hindcast.Interactive.NotebookSession.Start();
