name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 26
      - run: bash .ci/run
        env:
          # Ubuntu denies the browser that is installed with Pecan the namespaces that its sandbox needs.
          PECAN_CHROME_SANDBOX: 'off'

  real-servers:
    runs-on: ubuntu-24.04
    services:
      eventstore:
        image: eventstore/eventstore:23.10.1-bookworm-slim
        env:
          EVENTSTORE_INSECURE: 'true'
          EVENTSTORE_RUN_PROJECTIONS: None
        ports: ['2113:2113']
        options: --health-cmd "curl --fail --silent http://localhost:2113/health/live" --health-interval 3s --health-retries 40
      mongo:
        image: mongo:7.0
        ports: ['27017:27017']
        options: --health-cmd "mongosh --quiet --eval 'db.runCommand({ping:1})'" --health-interval 3s --health-retries 40
    env:
      PECAN_TEST_EVENT_STORE: esdb://localhost:2113?tls=false
      PECAN_TEST_READ_STORE: mongodb://localhost:27017/pecan
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 26
      - run: npm run test:servers

  compose:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - run: docker compose up --build --detach --wait
      - run: docker compose exec -T pecan pecan import examples/pecan-grove
      - run: docker compose exec -T pecan pecan payroll run --frequency 6 --pay-date 09-25-2025 --post
      - run: docker compose exec -T pecan pecan report HRS2200 --out /tmp/register.pdf
      - run: docker compose exec -T pecan pecan verify
      - run: curl --fail --retry 5 --retry-all-errors http://127.0.0.1:4280/ready
