-- Whose caps a refund counts against: its approver's, or else those of whoever made it. A customer's own has nobody.
-- `capped` marks one that somebody made or approved under a cap per refund.
ALTER TABLE refunds
  ADD authorised_by uuid REFERENCES users ON DELETE SET NULL,
  ADD capped boolean NOT NULL DEFAULT false;
CREATE INDEX ON refunds (authorised_by, store_id, created_at);
