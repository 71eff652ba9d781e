/** Models with their revisions, saved comparisons, and what the editor has open. */
export const models = `
  CREATE TABLE models (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    type TEXT NOT NULL,
    particles TEXT NOT NULL,
    revision INTEGER NOT NULL,
    example TEXT,
    created_at INTEGER NOT NULL,
    saved_at INTEGER NOT NULL,
    trashed_at INTEGER,
    sort_name TEXT NOT NULL,
    tags TEXT NOT NULL,
    excerpt TEXT NOT NULL,
    search_text TEXT NOT NULL
  ) STRICT;
  CREATE UNIQUE INDEX models_by_name ON models (name) WHERE trashed_at IS NULL;

  CREATE TABLE revisions (
    model_id TEXT NOT NULL REFERENCES models (id) ON DELETE CASCADE,
    revision INTEGER NOT NULL,
    saved_at INTEGER NOT NULL,
    origin TEXT NOT NULL,
    document TEXT NOT NULL,
    PRIMARY KEY (model_id, revision)
  ) STRICT;

  CREATE TABLE comparisons (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    spec TEXT NOT NULL,
    updated_at INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE workspace (
    only_row INTEGER PRIMARY KEY CHECK (only_row = 1),
    model_id TEXT REFERENCES models (id) ON DELETE SET NULL,
    draft TEXT
  ) STRICT;
`;
