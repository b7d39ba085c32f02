"""execute.py IN.ipynb OUT.ipynb: runs a notebook in its own folder under Jupyter's client, and validates it before and after."""
import pathlib
import sys
import warnings

import nbclient
import nbformat

source, target = map(pathlib.Path, sys.argv[1:])
with warnings.catch_warnings():
    # nbformat only warns of a missing or repeated cell id, and mends it.
    warnings.filterwarnings("error", module="nbformat")
    warnings.filterwarnings("error", message=".*cell.* id", category=Warning)
    notebook = nbformat.read(source, as_version=nbformat.NO_CONVERT)
    nbformat.validate(notebook)

try:
    nbclient.NotebookClient(notebook, startup_timeout=300, resources={"metadata": {"path": source.parent}}).execute()
finally:
    # A failed cell's own message is among its outputs, not in the exception.
    nbformat.write(notebook, target)
nbformat.validate(notebook)
