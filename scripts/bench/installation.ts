import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";
import { projectRoot } from "@/lib/core/config/project-root";
import { settingsSchema } from "@/lib/core/config/settings";
import { freePort, startEmbeddedServer } from "@/lib/core/db/embedded/server";
import { createPool } from "@/lib/core/db/pool";
import { savedMail } from "@/lib/core/mail/saved-mail";

export const password = "Keep-the-Bench-77";

/** Calls a path below `/api/v1` and throws unless it worked. Bytes are sent as they are, anything else as JSON. */
export type Api = <Answer = unknown>(method: string, path: string, body?: unknown) => Promise<Answer>;

export interface BenchStore {
  id: string;
  code: string;
  /** The owner's access token. */
  token: string;
  owner: Api;
}

export interface BenchInstallation {
  url: string;
  databaseUrl: string;
  dataDir: string;
  /** The server's process. */
  pid: number;
  api: (token?: string) => Api;
  newStore: (code: string) => Promise<BenchStore>;
  /** As the database's superuser, past every policy. */
  sql: <Row = unknown>(text: string, ...values: unknown[]) => Promise<Row[]>;
}

export function apiAt(url: string, token?: string): Api {
  return async <Answer>(method: string, path: string, body?: unknown) => {
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: token ? { authorization: `Bearer ${token}` } : {},
      body: body instanceof Uint8Array ? new Uint8Array(body) : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return (response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : text) as Answer;
  };
}

async function tokenMailedTo(folder: string, email: string): Promise<string | null> {
  for (let attempt = 0; attempt < 300; attempt++) {
    for await (const { to, links } of savedMail(join(folder, "mail"))) {
      const link = to === email && links.find((each) => each.includes("token="));
      if (link) return new URL(link).searchParams.get("token");
    }
    await sleep(100);
  }
  throw new Error(`No link was mailed to ${email}`);
}

/** The access token of the admin or of a member. */
export async function signIn(nobody: Api, username: string): Promise<string> {
  return (await nobody<{ access_token: string }>("POST", "/auth/login", { username, password })).access_token;
}

export async function residentMegabytes(pid: number): Promise<number> {
  // To start `ps` several times a second would be a load of its own.
  if (process.platform === "linux")
    return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1]) / 1024;
  return Number((await promisify(execFile)("ps", ["-o", "rss=", "-p", String(pid)])).stdout) / 1024;
}

export const newFolder = (): string => mkdtempSync(join(tmpdir(), "storekeep-bench-"));

export async function openStore(url: string, folder: string, code: string): Promise<BenchStore> {
  const nobody = apiAt(url);
  const email = `${code}@example.com`;
  const admin = apiAt(url, await signIn(nobody, "admin"));
  const { id } = await admin<{ id: string }>("POST", "/admin/stores", { code, name: code, owner_email: email });
  const invitation = { token: await tokenMailedTo(folder, email), password, first_name: "Bench", last_name: "Owner" };
  await nobody("POST", "/invitations/accept", invitation);
  const token = await signIn(nobody, email);
  return { id, code, token, owner: apiAt(url, token) };
}

/** Runs `work` against the production server and a database of its own, on loopback, and removes both afterwards. */
export async function withBenchInstallation<T>(
  work: (installation: BenchInstallation) => Promise<T>,
  settings: Record<string, string> = {},
  flags: string[] = [],
  folder = newFolder(),
): Promise<T> {
  const database = await startEmbeddedServer(folder);
  const pool = createPool(database.url, 2);
  const port = await freePort();
  const url = `http://localhost:${port}`;
  const logFile = join(folder, "output.log");
  const log = openSync(logFile, "w");
  const server = spawn(process.execPath, ["bin/storekeep.js", "start", ...flags], {
    cwd: projectRoot,
    stdio: ["ignore", log, log],
    env: {
      ...process.env,
      ...Object.fromEntries(Object.keys(settingsSchema.shape).map((name) => [name, ""])),
      PORT: String(port),
      DATA_DIR: folder,
      DATABASE_URL: database.url,
      ADMIN_PASSWORD: password,
      ACCESS_TOKEN_EXPIRE_MINUTES: "60",
      BCRYPT_COST: "4",
      RATE_LIMIT_PER_MINUTE: "0",
      ...settings,
    },
  });
  const exited = once(server, "exit");
  try {
    const output = (): string => readFileSync(logFile, "utf8");
    while (!output().includes("Storekeep is ready")) {
      if (server.exitCode !== null) throw new Error(`Storekeep stopped:\n${output()}`);
      await sleep(100);
    }
    return await work({
      url,
      databaseUrl: database.url,
      dataDir: folder,
      pid: server.pid ?? 0,
      api: (token) => apiAt(url, token),
      newStore: (code) => openStore(url, folder, code),
      sql: async <Row>(text: string, ...values: unknown[]) => (await pool.query(text, values)).rows as Row[],
    });
  } finally {
    server.kill();
    await exited;
    await pool.end();
    await database.stop();
    rmSync(folder, { recursive: true });
  }
}
