-- No foreign keys: an event outlives whatever it is about.
CREATE TABLE audit_events (
  id uuid PRIMARY KEY,
  store_id uuid,
  platform_id uuid,
  action text NOT NULL,
  outcome text NOT NULL CHECK (outcome IN ('success', 'failure', 'denied')),
  actor_id uuid,
  actor text,
  target_id text,
  target text,
  details jsonb NOT NULL,
  address text NOT NULL,
  user_agent text NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX ON audit_events (store_id, id);
CREATE INDEX ON audit_events (created_at);
CALL isolate_by_store('audit_events');
CREATE POLICY of_platform ON audit_events FOR SELECT USING (store_id IS NULL AND platform_id = ANY (scope_platforms()));
CREATE POLICY outside_stores ON audit_events FOR INSERT WITH CHECK (store_id IS NULL);

-- Writers only add to this list, so they never wait for each other. The sealer moves its entries into the chain.
CREATE TABLE audit_unsealed (event_id uuid PRIMARY KEY);
CREATE FUNCTION list_for_sealing() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO audit_unsealed VALUES (NEW.id);
  RETURN NULL;
END $$;
CREATE TRIGGER list_for_sealing AFTER INSERT ON audit_events FOR EACH ROW EXECUTE FUNCTION list_for_sealing();

CREATE TABLE audit_seals (
  position bigint PRIMARY KEY,
  event_id uuid NOT NULL UNIQUE,
  key_id uuid NOT NULL,
  hash text NOT NULL
);

-- The signed end of the chain. Without it, cutting off the newest events would leave a chain that verifies.
CREATE TABLE audit_head (
  id boolean PRIMARY KEY DEFAULT true CHECK (id),
  position bigint NOT NULL,
  key_id uuid NOT NULL,
  hash text NOT NULL
);

CREATE TABLE security_alerts (
  id uuid PRIMARY KEY,
  outcome text NOT NULL,
  count integer NOT NULL,
  created_at timestamptz(3) NOT NULL
);

-- The application's role may add jobs, in its own transactions, but cannot read the queue.
CREATE FUNCTION enqueue_job(task text, payload json, run_at timestamptz, max_attempts integer) RETURNS void
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp AS $$
BEGIN
  PERFORM graphile_worker.add_job(task, payload, run_at => run_at, max_attempts => max_attempts);
END $$;
REVOKE ALL ON FUNCTION enqueue_job FROM PUBLIC;

-- Each node's sign of life. The jobs of a node that has gone quiet are handed to the others.
CREATE TABLE job_workers (
  id text PRIMARY KEY,
  seen_at timestamptz NOT NULL
);
