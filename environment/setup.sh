#!/bin/sh
# Installs Jupyter and the pinned C# kernel, and builds the library for them. Run it again after changing the library.
set -eu
cd "$(dirname "$0")/.."

kernel_version=1.0.712001

if ! command -v dotnet >/dev/null; then
  echo "setup: the .NET 10 SDK is needed, and 'dotnet' is not on the PATH." >&2
  exit 2
fi

if environment/jupyter.sh --version >/dev/null 2>&1; then
  echo "Jupyter is already installed."
elif command -v apt-get >/dev/null; then
  if [ "$(id -u)" = 0 ]; then as_root=; else as_root=sudo; fi
  $as_root apt-get update
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends jupyter-notebook jupyter-core python3-nbclient
else
  python3 -m venv artifacts/python
  artifacts/python/bin/python -m pip install --requirement environment/requirements.txt
fi

if [ ! -d "artifacts/kernel/.store/microsoft.dotnet-interactive/$kernel_version" ]; then
  dotnet tool update Microsoft.dotnet-interactive --version "$kernel_version" --allow-downgrade --tool-path artifacts/kernel
fi

dotnet publish lib/Hindcast.Interactive --use-current-runtime --nologo --verbosity quiet

# Each build has a folder of its own, which an open kernel may still be using; only old ones go.
find artifacts/jupyter -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -mtime +7 -exec rm -r {} +

echo "Ready. Open the notebooks with environment/jupyter.sh; restart any kernel that is already open."
