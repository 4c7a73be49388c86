-- Times are milliseconds since 1970, except `branch_seconds`, which is on the run's own clock.

CREATE TABLE settings (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE scenarios (
  id TEXT PRIMARY KEY,
  created_ms INTEGER NOT NULL,
  modified_ms INTEGER NOT NULL,
  binned_ms INTEGER,
  outline TEXT NOT NULL, -- JSON: what a list shows, so that it need not read the body
  body TEXT NOT NULL -- JSON: the scenario
) STRICT;

-- The scenario as it was when a run began. Runs of the same scenario share one row.
CREATE TABLE run_scenarios (
  hash TEXT PRIMARY KEY, -- SHA-256 of the JSON
  body BLOB NOT NULL -- the JSON, compressed with zlib
) STRICT;

CREATE TABLE runs (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  notes TEXT NOT NULL DEFAULT '',
  bookmarks TEXT NOT NULL DEFAULT '[]', -- JSON
  scenario_id TEXT, -- where it came from, which may since have changed or gone
  scenario_name TEXT NOT NULL,
  scenario_hash TEXT NOT NULL REFERENCES run_scenarios (hash),
  strategy TEXT NOT NULL,
  parent_id TEXT REFERENCES runs (id) ON DELETE SET NULL,
  branch_seconds REAL,
  status TEXT NOT NULL CHECK (status IN ('running', 'finished', 'interrupted')),
  owner TEXT, -- the process that is recording it
  created_ms INTEGER NOT NULL,
  binned_ms INTEGER,
  result TEXT, -- JSON
  inputs TEXT NOT NULL -- JSON: everything but the scenario and the actions
) STRICT;

CREATE INDEX runs_by_scenario ON runs (scenario_hash);
CREATE INDEX runs_by_parent ON runs (parent_id);

CREATE TABLE run_actions (
  run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  action TEXT NOT NULL, -- JSON
  PRIMARY KEY (run_id, position)
) STRICT;

CREATE TABLE run_chunks (
  run_id TEXT NOT NULL REFERENCES runs (id) ON DELETE CASCADE,
  position INTEGER NOT NULL,
  bytes BLOB NOT NULL,
  PRIMARY KEY (run_id, position)
) STRICT;
