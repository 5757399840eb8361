// The peer at its fastest: a plain Node server, a pg pool, joins, no rate limit, and the cookie cache off so that it too
// revokes at once. It prints what the benchmark needs to call it.
import { createServer } from "node:http";
import { betterAuth } from "better-auth";
import { getMigrations } from "better-auth/db/migration";
import { fromNodeHeaders, toNodeHandler } from "better-auth/node";
import { organization } from "better-auth/plugins";
import { createAccessControl } from "better-auth/plugins/access";
import { defaultStatements, ownerAc } from "better-auth/plugins/organization/access";
import pg from "pg";

const { PORT, DATABASE_URL, PRODUCTS } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 16, idleTimeoutMillis: 300_000 });
const ac = createAccessControl({ ...defaultStatements, products: ["view"] });
const roles = { owner: ac.newRole(ownerAc.statements), support: ac.newRole({ products: ["view"] }) };
const options = {
  database: pool,
  baseURL: `http://127.0.0.1:${PORT}`,
  secret: "a-secret-for-the-benchmark-and-nothing-else",
  emailAndPassword: { enabled: true },
  session: { cookieCache: { enabled: false } },
  advanced: { database: { joins: true } },
  rateLimit: { enabled: false },
  telemetry: { enabled: false },
  logger: { disabled: true },
  plugins: [organization({ ac, roles })],
};
await (await getMigrations(options)).runMigrations();
const auth = betterAuth(options);

const signUp = (name) =>
  auth.api.signUpEmail({
    body: { name, email: `${name}@example.com`, password: "Keep-the-Bench-77" },
    returnHeaders: true,
  });
const [owner, member] = [await signUp("owner"), await signUp("member")];
const { id: organizationId } = await auth.api.createOrganization({
  body: { name: "Shop", slug: "shop", userId: owner.response.user.id },
});
await auth.api.addMember({ body: { organizationId, userId: member.response.user.id, role: "support" } });

// The same twenty products as ours, each kept ready as one JSON value: the cheapest list that it could serve.
await pool.query(
  "CREATE TABLE products (id uuid PRIMARY KEY, organization_id text, product json); CREATE INDEX ON products (organization_id, id)",
);
await pool.query("INSERT INTO products SELECT (value->>'id')::uuid, $1, value FROM json_array_elements($2)", [
  organizationId,
  PRODUCTS,
]);

const question = { organizationId, permissions: { products: ["view"] } };
const handleAuth = toNodeHandler(auth);

createServer(async (request, response) => {
  if (request.url !== "/products") return handleAuth(request, response);
  const { success } = await auth.api.hasPermission({ headers: fromNodeHeaders(request.headers), body: question });
  if (!success) return response.writeHead(403).end();
  const text = "SELECT product FROM products WHERE organization_id = $1 ORDER BY id DESC LIMIT 20";
  const { rows } = await pool.query({ name: "list", text, values: [organizationId] });
  response
    .writeHead(200, { "content-type": "application/json" })
    .end(JSON.stringify({ items: rows.map((row) => row.product) }));
}).listen(PORT, "127.0.0.1", () =>
  console.log(JSON.stringify({ cookie: member.headers.get("set-cookie").split(";")[0], question })),
);
