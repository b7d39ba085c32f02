# devcontainer.json names the .NET SDK's image, of which only the SDK is taken.
ARG SDK_IMAGE
FROM ${SDK_IMAGE} AS sdk

# The system that the tests run on. Unlike that image's Ubuntu it has a Chromium, for `hindcast run --snapshot`, that needs no snap.
FROM debian:12

RUN apt-get update \
    && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends \
        ca-certificates chromium fonts-liberation git libicu72 libssl3 procps python3-venv sudo \
    && rm -r /var/lib/apt/lists/*

# Chromium's sandbox needs namespaces that a container's user may not make.
RUN echo 'export CHROMIUM_FLAGS="$CHROMIUM_FLAGS --no-sandbox"' >/etc/chromium.d/container

COPY --from=sdk /usr/share/dotnet /usr/share/dotnet
RUN ln -s /usr/share/dotnet/dotnet /usr/local/bin/

COPY requirements.txt /opt/
RUN python3 -m venv /opt/jupyter \
    && /opt/jupyter/bin/pip install --no-cache-dir --requirement /opt/requirements.txt \
    && ln -s /opt/jupyter/bin/jupyter* /usr/local/bin/

ENV DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_NOLOGO=1 LANG=C.UTF-8

RUN useradd --create-home --shell /bin/bash hindcast && echo 'hindcast ALL=(root) NOPASSWD:ALL' >/etc/sudoers.d/hindcast
USER hindcast
