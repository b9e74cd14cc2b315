# Two images, built from the top of the repository: the service (the default) and, as `--target proxy`,
# the HAProxy that stands before its replicas.

FROM debian:bookworm-slim AS proxy
RUN apt-get update \
 && apt-get install -y --no-install-recommends haproxy \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/*
COPY docker/haproxy.cfg /etc/haproxy/haproxy.cfg
COPY docker/healthcheck /usr/local/bin/healthcheck
USER 65534:65534
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s CMD ["healthcheck"]
# HAProxy finishes its requests on SIGUSR1, and drops them on SIGTERM.
STOPSIGNAL SIGUSR1
CMD ["haproxy", "-W", "-db", "-f", "/etc/haproxy/haproxy.cfg"]

FROM debian:bookworm-slim AS build
WORKDIR /src
COPY scripts/install-packages scripts/
RUN scripts/install-packages build package
COPY . .
RUN scripts/package

FROM debian:bookworm-slim AS service
COPY --from=build /src/build/idealroot_*.deb /tmp/
RUN apt-get update \
 && apt-get install -y --no-install-recommends /tmp/idealroot_*.deb \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/* /tmp/idealroot_*.deb
COPY docker/healthcheck /usr/local/bin/healthcheck
USER 65534:65534
ENV IDEALROOT_HOST=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=3s CMD ["healthcheck"]
ENTRYPOINT ["idealroot"]
CMD ["serve"]
