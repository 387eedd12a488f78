# Pecan with both servers, to try them out. They have no TLS and no passwords here, so only Pecan's port is
# published, and only to this machine.
# docs/operations.md says what a deployment for real payrolls needs.
services:
  pecan:
    build: .
    init: true
    restart: unless-stopped
    environment:
      PECAN_EVENT_STORE: esdb://eventstore:2113?tls=false
      PECAN_READ_STORE: mongodb://mongo:27017/pecan
    ports: ['127.0.0.1:4280:4280']
    volumes:
      - keys:/data
    depends_on:
      eventstore: { condition: service_healthy }
      mongo: { condition: service_healthy }

  eventstore:
    image: eventstore/eventstore:23.10.1-bookworm-slim
    restart: unless-stopped
    environment:
      EVENTSTORE_INSECURE: 'true'
      EVENTSTORE_CLUSTER_SIZE: '1'
      EVENTSTORE_RUN_PROJECTIONS: None
    volumes:
      - log:/var/lib/eventstore
    healthcheck:
      test: ['CMD', 'curl', '--fail', '--silent', 'http://localhost:2113/health/live']
      interval: 3s
      retries: 40

  mongo:
    image: mongo:7.0
    restart: unless-stopped
    volumes:
      - projections:/data/db
    healthcheck:
      test: ['CMD', 'mongosh', '--quiet', '--eval', 'db.runCommand({ ping: 1 })']
      interval: 3s
      retries: 40

volumes:
  keys:
  log:
  projections:
