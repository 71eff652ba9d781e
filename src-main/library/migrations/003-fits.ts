/** Fits, which a copy of their model takes along. `chain` holds little-endian doubles. */
export const fits = `
  CREATE TABLE fits (
    model_id TEXT NOT NULL REFERENCES models (id) ON DELETE CASCADE,
    fit_id TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    start_document TEXT NOT NULL,
    data_key TEXT NOT NULL,
    data_names TEXT NOT NULL,
    result TEXT NOT NULL,
    curves TEXT NOT NULL,
    chain BLOB,
    PRIMARY KEY (model_id, fit_id)
  ) STRICT;
`;
