CREATE TABLE import (
    tenant_id uuid        NOT NULL,
    id        uuid        NOT NULL,
    report    text        NOT NULL,
    seen_at   timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);

CREATE TABLE import_error (
    tenant_id uuid    NOT NULL,
    import_id uuid    NOT NULL,
    line      bigint  NOT NULL,
    place     integer NOT NULL,
    error     text    NOT NULL,
    FOREIGN KEY (tenant_id, import_id) REFERENCES import ON DELETE CASCADE
);
CREATE INDEX import_error_by_line ON import_error (tenant_id, import_id, line, place);
