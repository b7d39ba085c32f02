#!/bin/sh
# Installs Jupyter and the pinned C# kernel, builds the library for them, and tries a cell. Run it again after changing the library.
set -eu
cd "$(dirname "$0")/.."
root=$(pwd -P)

kernel_version=1.0.712001
own=$root/artifacts/python

fail() {
  printf 'setup: %s\n' "$1" >&2
  exit "${2:-1}"
}

# step LABEL COMMAND...: says what is being done and how long it took, or stops and says what failed.
step() {
  label=$1
  shift
  echo "setup: $label..."
  start=$(date +%s)
  "$@" || fail "not ready: $label failed, for the reason above."
  echo "setup: $label took $(($(date +%s) - start)) s."
}

apt_install() {
  command -v apt-get >/dev/null || return 1
  if [ "$(id -u)" = 0 ]; then as_root=; else as_root=sudo; fi
  $as_root apt-get update && $as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
}

pip_install() {
  "$own/bin/python" -m pip install --quiet --requirement environment/requirements.txt
}

# Debian and Ubuntu package Python's virtual environments apart from Python.
new_environment() {
  python3 -m venv --clear "$own" || { apt_install python3-venv && python3 -m venv --clear "$own"; }
}

# apt's Notebook is old, and on Ubuntu 24.04 does not start, so it is the last resort.
install_jupyter() {
  { new_environment && pip_install; } || apt_install jupyter-notebook jupyter-core python3-nbclient || return 1
  jupyter=$(environment/find-jupyter.sh)
}

install_kernel() {
  dotnet tool update Microsoft.dotnet-interactive --version "$kernel_version" --allow-downgrade --tool-path artifacts/kernel
}

build_library() {
  dotnet publish lib/Hindcast.Interactive --use-current-runtime -p:RunAnalyzers=false --nologo --verbosity quiet || return 1

  # Each build has a folder of its own, which an open kernel may still be using; only old ones go.
  find artifacts/jupyter -mindepth 1 -maxdepth 1 -type d -name '[0-9]*' -mtime +7 -exec rm -r {} +
}

# Jupyter's own Python has its client. It is named in the program's first line, or stands beside the program.
try_kernel() {
  for python in "$(sed -n '1s/^#! *//p' "$jupyter")" "$(dirname "$jupyter")/python3" python3; do
    if "$python" -c 'import nbclient' >/dev/null 2>&1; then
      # The kernel's own log is of use only if it fails.
      said=$(JUPYTER_PATH="$root/environment" "$python" environment/try_kernel.py 2>&1) && return 0
      printf '%s\n' "$said" >&2
      return 1
    fi
  done
  echo "The Python of $jupyter has no nbclient. Install environment/requirements.txt into it." >&2
  return 1
}

command -v dotnet >/dev/null || fail "the .NET 10 SDK is needed, and 'dotnet' is not on the PATH." 2

if ! jupyter=$(environment/find-jupyter.sh); then
  step "installing Jupyter" install_jupyter
elif [ "$(dirname "$jupyter")" = "$own/bin" ]; then
  step "bringing Jupyter to the pinned versions" pip_install
fi
echo "setup: Jupyter is $jupyter."

if [ ! -d "artifacts/kernel/.store/microsoft.dotnet-interactive/$kernel_version" ]; then
  step "installing the C# kernel" install_kernel
fi

step "building the library" build_library
step "running a cell in the kernel" try_kernel

echo "Ready. Open the notebooks with environment/jupyter.sh; restart any kernel that is already open."
