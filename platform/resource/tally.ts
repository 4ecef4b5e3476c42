import type { Derived } from '@/platform/database/derived'
import { quoteName, type Engine } from '@/platform/database/sql-session'
import type { Listable } from './resource'

export function tallyName(listable: Listable): string {
  return `_freehold_${listable.model}_tally`
}

/**
 * A table, kept by triggers, in which `size` sums to the number of rows and `revision` to a number that rises with
 * every write. The revision starts at random, so that a rebuilt tally does not repeat one that a process has cached.
 */
export function tally(listable: Listable, engine: Engine): Derived {
  const name = tallyName(listable)
  const build = engine === 'sqlite' ? rowTriggers : statementTriggers
  return { name, table: listable.model, ...build(name, quoteName(listable.model)) }
}

function rowTriggers(name: string, table: string): Pick<Derived, 'create' | 'drop'> {
  const counts = quoteName(name)
  const growth = Object.entries({ insert: '+ 1', update: '+ 0', delete: '- 1' })
  const triggers = growth.map(
    ([event, change]) => `
      CREATE TRIGGER ${quoteName(`${name}_${event}`)} AFTER ${event.toUpperCase()} ON ${table}
        BEGIN UPDATE ${counts} SET revision = revision + 1, size = size ${change}; END;`,
  )
  const drops = growth.map(([event]) => `DROP TRIGGER IF EXISTS ${quoteName(`${name}_${event}`)};`)
  return {
    create: `
      CREATE TABLE ${counts} (revision INTEGER NOT NULL, size INTEGER NOT NULL);
      INSERT INTO ${counts} SELECT abs(random() >> 13), count(*) FROM ${table};${triggers.join('')}`,
    drop: `${drops.join(' ')} DROP TABLE IF EXISTS ${counts};`,
  }
}

/** A writer takes any row that no other holds, or adds one, so the tally never makes writers wait or deadlock. */
function statementTriggers(name: string, table: string): Pick<Derived, 'create' | 'drop'> {
  const counts = quoteName(name)
  const keep = quoteName(`${name}_keep`)
  const trigger = (event: string, transition = ''): string => `
      CREATE TRIGGER ${quoteName(`${name}_${event}`)} AFTER ${event.toUpperCase()} ON ${table} ${transition}
        FOR EACH STATEMENT EXECUTE FUNCTION ${keep}();`
  return {
    create: `
      CREATE TABLE ${counts} (slot bigint NOT NULL, revision bigint NOT NULL, size bigint NOT NULL);
      CREATE FUNCTION ${keep}() RETURNS trigger LANGUAGE plpgsql SET search_path FROM CURRENT AS $freehold$
      DECLARE growth bigint := 0;
      BEGIN
        IF TG_OP = 'INSERT' THEN SELECT count(*) INTO growth FROM changed;
        ELSIF TG_OP = 'DELETE' THEN SELECT -count(*) INTO growth FROM changed;
        ELSIF TG_OP = 'TRUNCATE' THEN SELECT -sum(size) INTO growth FROM ${counts};
        END IF;
        UPDATE ${counts} SET revision = revision + 1, size = size + growth
          WHERE slot = (SELECT slot FROM ${counts} LIMIT 1 FOR UPDATE SKIP LOCKED);
        IF NOT FOUND THEN INSERT INTO ${counts} VALUES (txid_current(), 1, growth); END IF;
        RETURN NULL;
      END $freehold$;
      ${trigger('insert', 'REFERENCING NEW TABLE AS changed')}
      ${trigger('delete', 'REFERENCING OLD TABLE AS changed')}
      ${trigger('update')}
      ${trigger('truncate')}
      INSERT INTO ${counts} SELECT 0, floor(random() * 2 ^ 50), count(*) FROM ${table};`,
    drop: `DROP FUNCTION IF EXISTS ${keep}() CASCADE; DROP TABLE IF EXISTS ${counts};`,
  }
}
