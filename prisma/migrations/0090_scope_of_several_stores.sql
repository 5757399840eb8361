-- The stores of a scope that is wider than one: those that it lists, and those of its platforms. As a function, it
-- costs a statement nothing until a row needs it; a sub-select on `stores` is set up for every table that is opened.
CREATE FUNCTION scope_stores() RETURNS SETOF uuid LANGUAGE plpgsql STABLE ROWS 10 AS $$
BEGIN
  RETURN QUERY SELECT unnest(string_to_array(current_setting('storekeep.stores', true), ',')::uuid[]);
  IF cardinality(scope_platforms()) > 0 THEN
    RETURN QUERY SELECT id FROM stores WHERE platform_id = ANY (scope_platforms());
  END IF;
END $$;

-- Every store-owned table is passed to this. The sub-selects are evaluated once a statement, not once a row.
CREATE OR REPLACE PROCEDURE isolate_by_store(target regclass) LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('ALTER TABLE %s ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY', target);
  IF EXISTS (SELECT FROM pg_policy WHERE polrelid = target AND polname = 'in_scope') THEN
    EXECUTE format('DROP POLICY in_scope ON %s', target);
  END IF;
  EXECUTE format(
    'CREATE POLICY in_scope ON %s USING (
       store_id = (SELECT scope_store()) OR (SELECT scope_everything()) OR store_id IN (SELECT scope_stores()))', target);
END $$;

DO $$
DECLARE target regclass;
BEGIN
  FOR target IN
    SELECT polrelid FROM pg_policy WHERE polname = 'in_scope' AND pg_get_expr(polqual, polrelid) LIKE '%scope_store()%'
  LOOP
    CALL isolate_by_store(target);
  END LOOP;
END $$;

CREATE FUNCTION scope_roles() RETURNS SETOF uuid LANGUAGE plpgsql STABLE ROWS 10 AS $$
BEGIN
  RETURN QUERY SELECT role_id FROM memberships WHERE user_id = scope_user();
END $$;
ALTER POLICY own ON roles USING (id IN (SELECT scope_roles()));
