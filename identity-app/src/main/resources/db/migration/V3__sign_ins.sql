CREATE TABLE session (
    tenant_id  uuid        NOT NULL,
    id         uuid        NOT NULL,
    digest     text        NOT NULL,
    user_id    uuid        NOT NULL,
    revision   bigint      NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (tenant_id, id)
);
CREATE INDEX session_by_expiry ON session (expires_at);

-- account is a short digest of the name that was typed. It is cleared once the throttle has no use for it.
CREATE TABLE sign_in (
    tenant_id  uuid        NOT NULL,
    at         timestamptz NOT NULL,
    id         uuid        NOT NULL,
    outcome    text        NOT NULL,
    user_id    uuid,
    account    text,
    address    text,
    user_agent text,
    PRIMARY KEY (tenant_id, at, id)
);
CREATE INDEX sign_in_by_user ON sign_in (tenant_id, user_id, at) WHERE user_id IS NOT NULL;
CREATE INDEX sign_in_by_account ON sign_in (account, at) WHERE account IS NOT NULL;
CREATE INDEX sign_in_by_time ON sign_in (at);
