// The floor: a plain Node server that verifies a token and runs one prepared query.
import { createServer } from "node:http";
import { jwtVerify } from "jose";
import pg from "pg";

const { PORT, DATABASE_URL, SECRET } = process.env;
const pool = new pg.Pool({ connectionString: DATABASE_URL, max: 16, idleTimeoutMillis: 300_000 });
const key = await crypto.subtle.importKey("raw", Buffer.from(SECRET), { name: "HMAC", hash: "SHA-256" }, false, [
  "verify",
]);

createServer(async (request, response) => {
  const { payload } = await jwtVerify(request.headers.authorization.slice("Bearer ".length), key);
  const { rows } = await pool.query({
    name: "session",
    text: "SELECT account_id FROM sessions WHERE id = $1",
    values: [payload.sid],
  });
  response.writeHead(200, { "content-type": "application/json" }).end(JSON.stringify(rows[0]));
}).listen(PORT, "127.0.0.1", () => console.log("{}"));
