# Needs a database password of letters and digits, since it goes into a URL:
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" >> .env
#   docker compose up --build

x-claimgate: &claimgate
  build: .
  init: true
  restart: unless-stopped
  # The service drains for up to 25 seconds.
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  environment:
    DATABASE_URL: postgres://claimgate:${POSTGRES_PASSWORD}@postgres:5432/claimgate
    REDIS_URL: redis://redis:6379
    CLAIMGATE_OPERATOR_KEY: ${CLAIMGATE_OPERATOR_KEY:-}
    CLAIMGATE_RECEIVER_ID: ${CLAIMGATE_RECEIVER_ID:-}
    CLAIMGATE_SUBMITTER_NAME: ${CLAIMGATE_SUBMITTER_NAME:-}
    CLAIMGATE_SUBMITTER_CONTACT: ${CLAIMGATE_SUBMITTER_CONTACT:-}
    CLAIMGATE_TIME_ZONE: ${CLAIMGATE_TIME_ZONE:-}
    CLAIMGATE_UNKNOWN_PAYERS: ${CLAIMGATE_UNKNOWN_PAYERS:-}
    CLAIMGATE_SFTP_PORT: ${CLAIMGATE_SFTP_PORT:-}
    CLAIMGATE_WEBHOOK_ALLOW: ${CLAIMGATE_WEBHOOK_ALLOW:-}
    CLAIMGATE_MAILBOX_DAYS: ${CLAIMGATE_MAILBOX_DAYS:-}
    CLAIMGATE_PURGE_DAYS: ${CLAIMGATE_PURGE_DAYS:-}
    CLAIMGATE_TLS_CERT_FILE: ${CLAIMGATE_TLS_CERT_FILE:-}
    CLAIMGATE_TLS_KEY_FILE: ${CLAIMGATE_TLS_KEY_FILE:-}
    CLAIMGATE_REQUESTS_PER_MINUTE: ${CLAIMGATE_REQUESTS_PER_MINUTE:-}
    CLAIMGATE_MAX_OPEN_REQUESTS: ${CLAIMGATE_MAX_OPEN_REQUESTS:-}
    CLAIMGATE_MAX_FILE_BYTES: ${CLAIMGATE_MAX_FILE_BYTES:-}
    CLAIMGATE_PROFILES_DIR: ${CLAIMGATE_PROFILES_DIR:-}
    CLAIMGATE_GATEWAYS: ${CLAIMGATE_GATEWAYS:-}
    CLAIMGATE_CERTIFICATION_MIN_CLAIMS: ${CLAIMGATE_CERTIFICATION_MIN_CLAIMS:-}
    CLAIMGATE_CERTIFICATION_MAX_SYNTAX_ERRORS: ${CLAIMGATE_CERTIFICATION_MAX_SYNTAX_ERRORS:-}
    CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT: ${CLAIMGATE_CERTIFICATION_MIN_ACCEPTED_PERCENT:-}
    CLAIMGATE_LOG_LEVEL: ${CLAIMGATE_LOG_LEVEL:-}
  depends_on:
    postgres:
      condition: service_healthy
    redis:
      condition: service_healthy

services:
  api:
    <<: *claimgate
    command: [serve, --role, api]
    ports:
      - "127.0.0.1:${PORT:-8370}:8370"
      # Nothing listens here until CLAIMGATE_SFTP_PORT is set. Until then Docker picks the outer port, so none clashes.
      - "${SFTP_ADDRESS:-127.0.0.1}:${CLAIMGATE_SFTP_PORT:-}:${CLAIMGATE_SFTP_PORT:-2222}"

  worker:
    <<: *claimgate
    command: [serve, --role, worker]
    # The image's check asks the API, and a worker listens on no port.
    healthcheck:
      disable: true

  postgres:
    image: postgres:18
    restart: unless-stopped
    stop_grace_period: 60s
    shm_size: 256m
    # PostgreSQL's error messages, and the statements that it logs with them, quote patient data.
    command: [postgres, -c, log_min_messages=log, -c, log_min_error_statement=panic, -c, log_error_verbosity=terse]
    environment:
      POSTGRES_USER: claimgate
      POSTGRES_DB: claimgate
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put one in .env, as the top of docker-compose.yml shows}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket and then stops.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=claimgate]
      interval: 5s
      timeout: 5s
      retries: 5
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s
      retries: 5

volumes:
  postgres:
  redis:
