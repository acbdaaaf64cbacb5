services:
  aiplane:
    build: .
    ports: ["127.0.0.1:3000:3000"]
    environment:
      DATABASE_URL: postgres://aiplane@database/aiplane?sslmode=disable
      PGPASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
      AUTH_JWT_SECRET: ${AUTH_JWT_SECRET:?set 32 or more random characters}
      # These are passed on when they are set.
      INTERNAL_CALLBACK_SECRET:
      AI_PROVIDER:
      AI_PLATFORM_BASE_URL:
      AI_PLATFORM_API_KEY:
      AI_PLATFORM_MODEL:
      AI_EMBEDDING_MODEL:
      PISTON_URL:
    depends_on:
      database:
        condition: service_healthy
    # Long enough for running jobs to finish.
    stop_grace_period: 40s
    restart: unless-stopped

  database:
    image: pgvector/pgvector:pg15
    environment:
      POSTGRES_USER: aiplane
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?choose a database password}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "aiplane"]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  database:
