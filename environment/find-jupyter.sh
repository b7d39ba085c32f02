#!/bin/sh
# Prints the path of the first Jupyter that starts, JupyterLab before Notebook, and names each one that does not.
# To exist is not enough: an environment made on another machine cannot run here, nor can Ubuntu 24.04's Notebook.
set -eu
own=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd -P)/artifacts/python/bin

set -f
IFS=:
for program in jupyter-lab jupyter-notebook; do
  for folder in $PATH "$own"; do
    [ -f "$folder/$program" ] || continue
    if said=$("$folder/$program" --version 2>&1 </dev/null); then
      printf '%s\n' "$(CDPATH='' cd -- "$folder" && pwd)/$program"
      exit 0
    fi
    printf '%s does not start, and is passed over: %s\n' "$folder/$program" "$(printf '%s\n' "$said" | tail -n 1)" >&2
  done
done
exit 1
