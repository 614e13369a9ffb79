-- Sessions that were ended before they ran out. ended_at is in milliseconds, as in a ticket.
CREATE TABLE sign_outs (
    session_key text NOT NULL,
    ended_at bigint NOT NULL,
    -- Whether the other console knows.
    told boolean NOT NULL,
    PRIMARY KEY (session_key, ended_at)
);
