CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);

-- Narrow, since searches may read all of it. Times are milliseconds since 1970.
CREATE TABLE reports (
  number INTEGER PRIMARY KEY AUTOINCREMENT,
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
);
CREATE INDEX reports_by_player ON reports (player);
CREATE INDEX reports_by_category ON reports (category, number, status);
CREATE INDEX reports_by_status ON reports (status, number, category);
CREATE INDEX reports_by_version ON reports (version, number, status, category);
CREATE INDEX reports_by_group ON reports (group_id, number, status);
CREATE INDEX reports_by_time ON reports (received);

CREATE TABLE details (
  report INTEGER PRIMARY KEY REFERENCES reports ON DELETE CASCADE,
  description TEXT NOT NULL,
  contact TEXT NOT NULL,
  written BIGINT NOT NULL,
  context TEXT NOT NULL,
  logs TEXT NOT NULL
);

CREATE TABLE files (
  report INTEGER NOT NULL REFERENCES reports ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (report, position)
);

CREATE TABLE group_keys (
  report INTEGER NOT NULL REFERENCES reports ON DELETE CASCADE,
  hash BIGINT NOT NULL,
  group_id BIGINT NOT NULL,
  PRIMARY KEY (report, hash)
) WITHOUT ROWID;
CREATE INDEX group_keys_by_hash ON group_keys (hash);

CREATE VIRTUAL TABLE search USING fts5 (
  search_text, content = 'reports', content_rowid = 'number', columnsize = 0, tokenize = 'trigram case_sensitive 1'
);
INSERT INTO search (search, rank) VALUES ('secure-delete', 1);
CREATE TRIGGER search_add AFTER INSERT ON reports BEGIN
  INSERT INTO search (rowid, search_text) VALUES (new.number, new.search_text);
END;
CREATE TRIGGER search_remove AFTER DELETE ON reports BEGIN
  INSERT INTO search (search, rowid, search_text) VALUES ('delete', old.number, old.search_text);
END;
