-- How far the workspace has caught up with each kind of object. A kind with no row was not mirrored by the
-- Billhook that last had the workspace, so its events were ignored and it was never listed.
CREATE TABLE mirrored_kinds (
    kind TEXT PRIMARY KEY,
    reread_up_to BIGINT, -- the journal's seq; NULL once all of its ignored events have been read again
    is_listed INTEGER NOT NULL -- whether a sync has taken on its list
);

INSERT INTO mirrored_kinds (kind, is_listed) VALUES
    ('product', 1), ('price', 1), ('coupon', 1), ('discount', 1), ('customer', 1), ('subscription', 1),
    ('subscription_schedule', 1), ('invoice', 1), ('checkout.session', 1), ('invoice_payment', 1),
    ('charge', 1), ('refund', 1), ('credit_note', 1), ('dispute', 1);
