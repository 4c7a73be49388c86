-- The user's own drills. The built-in ones are files.
CREATE TABLE drills (
  id TEXT PRIMARY KEY,
  modified_ms INTEGER NOT NULL,
  binned_ms INTEGER,
  ready INTEGER NOT NULL, -- 1 once this very body has passed validation
  hash TEXT NOT NULL, -- SHA-256 of the body
  card TEXT NOT NULL, -- JSON: what a trainee may read of it
  body TEXT NOT NULL -- JSON: the drill
) STRICT;

CREATE TABLE trainees (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  created_ms INTEGER NOT NULL
) STRICT;

-- The drill as it was when an attempt began. Attempts at the same drill share one row.
CREATE TABLE attempt_drills (
  hash TEXT PRIMARY KEY,
  body BLOB NOT NULL -- the JSON, compressed with zlib
) STRICT;

CREATE TABLE attempts (
  id TEXT PRIMARY KEY,
  trainee_id TEXT NOT NULL REFERENCES trainees (id) ON DELETE CASCADE,
  drill_id TEXT NOT NULL, -- where it came from, which may since have changed or gone
  drill_title TEXT NOT NULL,
  drill_hash TEXT NOT NULL REFERENCES attempt_drills (hash),
  seed INTEGER NOT NULL,
  mode TEXT NOT NULL CHECK (mode IN ('practice', 'assessment')),
  retry_seconds REAL, -- set if it took an earlier attempt up again at this moment
  interruptions INTEGER NOT NULL DEFAULT 0,
  seconds REAL NOT NULL, -- how far the drill's clock has come
  moves TEXT NOT NULL, -- JSON
  started_ms INTEGER NOT NULL,
  finished_ms INTEGER,
  score INTEGER,
  passed INTEGER,
  debrief TEXT -- JSON: kept as it was shown, whatever a later engine would make of it
) STRICT;

CREATE INDEX attempts_by_trainee ON attempts (trainee_id);

-- Other people's attempts, which an instructor has imported.
CREATE TABLE submissions (
  id TEXT PRIMARY KEY, -- the attempt's own
  imported_ms INTEGER NOT NULL,
  summary TEXT NOT NULL, -- JSON: its row of the class table
  debrief TEXT NOT NULL -- JSON: from the re-simulation
) STRICT;
