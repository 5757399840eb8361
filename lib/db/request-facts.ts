import type { StoreStatus, UserRole } from "./models";
import { connection, pool, statementName } from "./pool";

export interface CallerFacts {
  id: string;
  /** A customer's store; null for staff. */
  storeId: string | null;
  role: UserRole | "customer";
  username: string;
  email: string;
  firstName: string;
  lastName: string;
  locale: string;
  isActive: boolean;
  mustChangePassword: boolean;
  platformIds: string[];
  adminsNeedSecondFactor: boolean;
  session: { id: string; secondFactor: boolean; provedAt: number; expired: boolean };
}

export interface StoreFacts {
  id: string;
  platformId: string;
  ownerId: string;
  code: string;
  name: string;
  description: string;
  contactEmail: string | null;
  status: StoreStatus;
  currency: string;
  timeZone: string;
  requireSecondFactor: boolean;
}

export interface RoleFacts {
  id: string;
  name: string;
  preset: string | null;
  permissions: string[];
}

export interface RequestFacts {
  caller: CallerFacts | null;
  store: StoreFacts | null;
  /** The caller's role in that store. */
  role: RoleFacts | null;
}

interface Question {
  sessionId?: string;
  customerStoreId?: string;
  storeCode?: string;
  /** A session last seen before this has been idle for too long. */
  idleBefore: Date;
}

/** Read afresh for every request, in one round trip and with no transaction of Prisma's around it. */
export async function readRequestFacts(question: Question): Promise<RequestFacts> {
  const { sessionId, customerStoreId, storeCode, idleBefore } = question;
  const text = "SELECT request_facts($1, $2, $3, $4, $5, $6) AS facts";
  const values = [
    connection.appRole,
    sessionId,
    customerStoreId,
    storeCode,
    new Date().toISOString(),
    idleBefore.toISOString(),
  ];
  // Every request starts here, so a database that hangs turns into quick refusals, not into a pile of waiting requests.
  const query = { name: statementName(text), text, values, query_timeout: 5000 };
  const { rows } = await pool().query<{ facts: RequestFacts }>(query);
  return (rows[0] as { facts: RequestFacts }).facts;
}
