"""Starts the C# kernel as Jupyter would, and runs one cell that uses the library. setup.sh calls it from the checkout's root."""
import sys

import nbclient
import nbformat

CELL = """#load "setup.csx"
Console.Write("loaded " + Hindcast.Data.MarketData.Simulated().Load("set").Key);"""

cell = nbformat.v4.new_code_cell(CELL)
client = nbclient.NotebookClient(
    nbformat.v4.new_notebook(cells=[cell]),
    kernel_name=".net-csharp",
    startup_timeout=300,
    timeout=300,
    allow_errors=True,
    resources={"metadata": {"path": "notebooks"}},
)
try:
    client.execute()
except Exception as failure:
    sys.exit(f"The kernel did not answer: {type(failure).__name__}: {failure}")

# The kernel sends a compiler's messages as a stream, and an exception as an error.
said = "".join(output.get("text") or output.get("evalue") or "" for output in cell.outputs)
if "loaded set" not in said:
    sys.exit(f"The kernel started, but the cell failed: {said}")
