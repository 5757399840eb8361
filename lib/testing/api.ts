import { randomBytes } from "node:crypto";

/** The installation under test. The database tests and the browser tests each fill this in. */
export const site = { url: "", databaseUrl: undefined, readMail: undefined, headers: {} };

export const password = "Keep-the-Gate-77";

export const unique = (prefix) => `${prefix}-${randomBytes(5).toString("hex")}`;
export const newEmail = (prefix = "person") => `${unique(prefix)}@example.com`;

/** Answers `{status, body, headers, code}`. A string or a buffer is sent as it is, anything else as JSON. */
export async function request(method, path, { token, body, headers } = {}) {
  const response = await fetch(`${site.url}/api/v1${path}`, {
    method,
    headers: {
      "content-type": "application/json",
      ...site.headers,
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
    body: typeof body === "string" || body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  const answer = response.headers.get("content-type")?.includes("json")
    ? await response.json()
    : Buffer.from(await response.arrayBuffer());
  return {
    status: response.status,
    body: answer,
    headers: response.headers,
    code: response.ok ? undefined : answer.code,
  };
}

/** A client of the API: `owner.post(path, body)`. */
export function client(token, fields = {}) {
  const call = (method) => (path, body, headers) => request(method, path, { token, body, headers });
  return {
    ...fields,
    token,
    get: call("GET"),
    post: call("POST"),
    put: call("PUT"),
    patch: call("PATCH"),
    delete: call("DELETE"),
  };
}

export const nobody = client(undefined);

/** The body of a call that must have worked. */
export async function ok(answer) {
  const { status, body } = await answer;
  if (status >= 300) throw new Error(`Expected success, got ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** "403 wrong_portal", or "200". */
export async function outcome(answer) {
  const { status, code } = await answer;
  return [status, code].filter(Boolean).join(" ");
}

/** How many calls ended in each outcome. */
export async function tally(answers) {
  const counts = {};
  for (const each of await Promise.all(answers.map(outcome))) counts[each] = (counts[each] ?? 0) + 1;
  return counts;
}

/** Newest first. */
export async function mailTo(email) {
  const found = [];
  for await (const mail of site.readMail()) if (mail.to === email) found.push(mail);
  return found;
}

const handedOut = new Set();

/** Waits for a link with a token to be mailed to this address. Each link is handed out once, the newest first. */
export async function linkTo(email) {
  for (let attempt = 0; attempt < 800; attempt++) {
    for await (const mail of (attempt === 0 && site.readMailTo?.(email)) || site.readMail()) {
      const link = mail.to === email && mail.links.find((each) => /[?&]token=/.test(each));
      if (!link || handedOut.has(link)) continue;
      handedOut.add(link);
      return link;
    }
    if (attempt > 0) await new Promise((resolve) => setTimeout(resolve, 25));
  }
  throw new Error(`No link was mailed to ${email}`);
}

export const tokenTo = async (email) => new URL(await linkTo(email)).searchParams.get("token");
