CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

-- Narrow, since searches may read all of it. Times are milliseconds since 1970.
CREATE TABLE reports (
  number BIGINT GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  player TEXT NOT NULL,
  category TEXT NOT NULL,
  status TEXT NOT NULL,
  version TEXT NOT NULL,
  scene TEXT NOT NULL,
  severity TEXT NOT NULL,
  crashed BOOLEAN NOT NULL,
  group_id BIGINT NOT NULL,
  received BIGINT NOT NULL,
  excerpt TEXT NOT NULL,
  search_text TEXT NOT NULL
) WITH (autovacuum_vacuum_insert_scale_factor = 0.02, autovacuum_vacuum_scale_factor = 0.02);
CREATE INDEX reports_by_player ON reports (player);
CREATE INDEX reports_by_category ON reports (category, number, status);
CREATE INDEX reports_by_status ON reports (status, number, category);
CREATE INDEX reports_by_version ON reports (version, number, status, category);
CREATE INDEX reports_by_group ON reports (group_id, number, status);
CREATE INDEX reports_by_time ON reports (received);

CREATE TABLE details (
  report BIGINT PRIMARY KEY REFERENCES reports ON DELETE CASCADE,
  description TEXT NOT NULL,
  contact TEXT NOT NULL,
  written BIGINT NOT NULL,
  context TEXT NOT NULL,
  logs TEXT NOT NULL
);

CREATE TABLE files (
  report BIGINT NOT NULL REFERENCES reports ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL,
  bytes BYTEA NOT NULL,
  PRIMARY KEY (report, position)
);

CREATE TABLE group_keys (
  report BIGINT NOT NULL REFERENCES reports ON DELETE CASCADE,
  hash BIGINT NOT NULL,
  group_id BIGINT NOT NULL,
  PRIMARY KEY (report, hash)
);
CREATE INDEX group_keys_by_hash ON group_keys (hash);

-- Images are compressed already.
ALTER TABLE files ALTER bytes SET STORAGE EXTERNAL;

-- Without the extension, searches give the same results by reading the table.
DO $$ BEGIN
  CREATE EXTENSION IF NOT EXISTS pg_trgm;
  EXECUTE format('CREATE INDEX reports_by_text ON reports USING gin (search_text %s.gin_trgm_ops)',
    (SELECT extnamespace::regnamespace FROM pg_extension WHERE extname = 'pg_trgm'));
EXCEPTION WHEN insufficient_privilege OR undefined_file OR feature_not_supported THEN
  RAISE WARNING 'pg_trgm is not available, so searches have no index.';
END $$;
