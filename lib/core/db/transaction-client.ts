import type pg from "pg";

export interface Opening {
  /** Begins the transaction and sets its scope. */
  sql: string;
  /** A statement that has had no answer for this many milliseconds never will. */
  silence: number;
  isAbandoned?: () => boolean;
  /** Awaited when the transaction has all its answers, before it goes on. */
  awaitTurn?: () => Promise<void> | undefined;
  /** Sends a statement of the transaction. It is set for as long as that holds its connection. */
  send?: (query: pg.QueryConfig) => Promise<pg.QueryResult>;
}

const checkEvery = 100;

/**
 * A pooled connection as Prisma sees it for one transaction. `opening.sql` is sent in place of Prisma's own BEGIN,
 * which saves a round trip. Should a release of Prisma open with anything else, every transaction fails, the one at
 * start-up first: none can run without its scope.
 */
export function transactionClient(client: pg.PoolClient, opening: Opening): object {
  let isOpen = false;
  let isCut = false;
  let waiting = 0;
  let waitingSince: number | undefined;

  // PostgreSQL notices the closed connection (see `client_connection_check_interval`) and stops the statement.
  const watchdog = setInterval(() => {
    const waited = waitingSince === undefined ? 0 : performance.now() - waitingSince;
    isCut = waited > opening.silence || (waited > checkEvery && opening.isAbandoned?.() === true);
    if (!isCut) return;
    clearInterval(watchdog);
    client.connection.stream.destroy();
  }, checkEvery).unref();

  async function send(query: pg.QueryConfig): Promise<pg.QueryResult> {
    // Statements that are sent before any of them is awaited leave in one write.
    if (waiting++ === 0) waitingSince = performance.now();
    const { stream } = client.connection;
    stream.cork();
    process.nextTick(() => stream.uncork());
    try {
      return await client.query(query);
    } finally {
      waitingSince = --waiting > 0 ? performance.now() : undefined;
      const turn = waiting === 0 && opening.awaitTurn?.();
      if (turn) await turn;
    }
  }

  return {
    query(query: pg.QueryConfig) {
      if (isOpen) {
        // Work that outlives its transaction must not run after it, outside its scope.
        if (/^(COMMIT|ROLLBACK)$/.test(query.text)) opening.send = undefined;
        return send(query);
      }
      if (query.text !== "BEGIN") return Promise.reject(new Error(`Prisma opened a transaction with ${query.text}`));
      isOpen = true;
      opening.send = send;
      return send({ text: opening.sql });
    },
    release(error?: Error) {
      opening.send = undefined;
      clearInterval(watchdog);
      client.release(error ?? isCut);
    },
    on: client.on.bind(client),
    removeListener: client.removeListener.bind(client),
  };
}
