-- The version of the rules by which an attempt's moves are read.
ALTER TABLE attempts ADD COLUMN rules INTEGER NOT NULL DEFAULT 1;

-- 1 for a trainee's first attempt at a drill. Deleting an attempt does not free its number.
ALTER TABLE attempts ADD COLUMN number INTEGER NOT NULL DEFAULT 1;

UPDATE attempts SET number = ranked.number
FROM (
  SELECT id, row_number() OVER (PARTITION BY trainee_id, drill_id ORDER BY started_ms, rowid) number
  FROM attempts
) ranked
WHERE attempts.id = ranked.id;

-- The highest number among a trainee's deleted attempts at a drill.
CREATE TABLE deleted_attempts (
  trainee_id TEXT NOT NULL REFERENCES trainees (id) ON DELETE CASCADE,
  drill_id TEXT NOT NULL,
  number INTEGER NOT NULL,
  PRIMARY KEY (trainee_id, drill_id)
) STRICT;

-- What the user's drills were before they were edited, replaced or deleted. A class may have played them.
CREATE TABLE drill_versions (
  hash TEXT PRIMARY KEY, -- SHA-256 of the body
  scoring_hash TEXT NOT NULL -- SHA-256 of the part of it that a score follows from
) STRICT;
