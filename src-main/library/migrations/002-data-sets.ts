/** Observed flux points and the models they are attached to. Lists are JSON; `points`, the long one, is last. */
export const dataSets = `
  CREATE TABLE data_sets (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    source TEXT NOT NULL,
    simulated INTEGER NOT NULL,
    warnings TEXT NOT NULL,
    systematic_percent REAL NOT NULL,
    excluded_points TEXT NOT NULL,
    excluded_labels TEXT NOT NULL,
    point_count INTEGER NOT NULL,
    points TEXT NOT NULL
  ) STRICT;

  CREATE TABLE model_data_sets (
    model_id TEXT NOT NULL REFERENCES models (id) ON DELETE CASCADE,
    data_set_id TEXT NOT NULL REFERENCES data_sets (id) ON DELETE CASCADE,
    PRIMARY KEY (model_id, data_set_id)
  ) STRICT;

  CREATE INDEX model_data_sets_by_data_set ON model_data_sets (data_set_id);
`;
