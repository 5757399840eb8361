CREATE TABLE platform_domains (
  platform_id uuid PRIMARY KEY REFERENCES platforms ON DELETE CASCADE,
  domain text NOT NULL UNIQUE CHECK (domain = lower(domain))
);

-- Unique across stores only once proven: a stranger's claim must not stand in the way of the domain's owner.
CREATE TABLE store_domains (
  id uuid PRIMARY KEY,
  store_id uuid NOT NULL REFERENCES stores,
  domain text NOT NULL CHECK (domain = lower(domain)),
  proof text NOT NULL,
  verified_at timestamptz(3),
  is_primary boolean NOT NULL DEFAULT false CHECK (verified_at IS NOT NULL OR NOT is_primary),
  created_at timestamptz(3) NOT NULL,
  UNIQUE (store_id, id),
  UNIQUE (store_id, domain)
);
CREATE UNIQUE INDEX store_domains_verified_domain_key ON store_domains (domain) WHERE verified_at IS NOT NULL;
CREATE UNIQUE INDEX one_primary_domain ON store_domains (store_id) WHERE is_primary;
CALL isolate_by_store('store_domains');
