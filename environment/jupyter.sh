#!/bin/sh
# Opens the notebooks in Jupyter with this checkout's kernel. Arguments go to Jupyter, for example --no-browser --port 8890.
set -eu
root=$(CDPATH='' cd -- "$(dirname "$0")/.." && pwd -P)

if ! jupyter=$("$root/environment/find-jupyter.sh"); then
  echo "jupyter.sh: no Jupyter that starts is installed. Run environment/setup.sh first." >&2
  exit 2
fi

export JUPYTER_PATH="$root/environment${JUPYTER_PATH:+:$JUPYTER_PATH}"
cd "$root/notebooks"

# Containers often have no user but root, whom Jupyter refuses unless told.
if [ "$(id -u)" = 0 ]; then set -- --allow-root "$@"; fi
exec "$jupyter" "$@"
