FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN go build -trimpath -ldflags=-s -o /aiplane ./cmd/aiplane

FROM debian:bookworm-slim
# The client programs are for backup and restore, and match the compose file's server.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates postgresql-client-15 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home aiplane
COPY --from=build /aiplane /usr/local/bin/aiplane
USER aiplane
WORKDIR /home/aiplane
ENV AIPLANE_ADDR=:3000 LOG_FORMAT=json
EXPOSE 3000
ENTRYPOINT ["aiplane"]
CMD ["serve"]
