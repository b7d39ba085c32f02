// Loads Hindcast into a Jupyter kernel, from the folder that environment/setup.sh builds.
// `hindcast run` loads its own copy instead and skips this file, so keep code of your own in another script.
#load "../artifacts/jupyter/to build Hindcast, run environment/setup.sh"
