-- The version of the engine that recorded a run, or scored an attempt. NULL where it is not known.
ALTER TABLE runs ADD COLUMN engine_version INTEGER;
ALTER TABLE attempts ADD COLUMN engine_version INTEGER;
