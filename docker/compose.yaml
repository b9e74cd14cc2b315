# docker compose -f docker/compose.yaml up    serves on 127.0.0.1:8080. docs/operations.md lists the settings.
x-confined: &confined
  read_only: true
  cap_drop: [ALL]
  security_opt: [no-new-privileges]
  restart: unless-stopped
  stop_grace_period: 30s
  logging:
    driver: json-file
    options: {max-size: 20m, max-file: "3"}

services:
  idealroot:
    <<: *confined
    image: idealroot
    build: {context: .., dockerfile: docker/Dockerfile, target: service}
    environment:
      IDEALROOT_TIMEOUT_MS: ${IDEALROOT_TIMEOUT_MS:-60000}
      IDEALROOT_SHUTDOWN_DELAY_MS: "1500"  # Long enough for the proxy to see /readyz fail.
      # Passed on if they are set.
      IDEALROOT_ALLOW_ORIGIN:
      IDEALROOT_TOKEN:
      IDEALROOT_WORKERS:
    deploy:
      replicas: ${IDEALROOT_REPLICAS:-3}
      resources:
        limits: {memory: "${IDEALROOT_REPLICA_MEMORY:-4g}", cpus: "${IDEALROOT_REPLICA_CPUS:-2}"}

  proxy:
    <<: *confined
    image: idealroot-proxy
    build: {context: .., dockerfile: docker/Dockerfile, target: proxy}
    depends_on: [idealroot]
    ports: ["${IDEALROOT_PUBLISH:-127.0.0.1:8080}:8080"]
    environment:
      IDEALROOT_TIMEOUT_MS: ${IDEALROOT_TIMEOUT_MS:-60000}
      IDEALROOT_MAX_REPLICAS: ${IDEALROOT_MAX_REPLICAS:-64}
    deploy:
      resources:
        limits: {memory: 1g}
