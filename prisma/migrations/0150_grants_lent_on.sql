-- A permission that was lent and then lent on ends with the first loan. A trigger, as a foreign key to its own table
-- would tie a restore to the order of the rows.
ALTER TABLE grants ADD source_id uuid;

CREATE FUNCTION end_grants_lent_on() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  DELETE FROM grants WHERE store_id = OLD.store_id AND source_id = OLD.id
    AND (TG_OP = 'DELETE' OR coalesce(expires_at, 'infinity') > NEW.expires_at);
  RETURN NULL;
END $$;
CREATE TRIGGER on_ending AFTER DELETE OR UPDATE OF expires_at ON grants FOR EACH ROW EXECUTE FUNCTION end_grants_lent_on();
