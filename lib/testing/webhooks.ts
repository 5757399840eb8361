import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { Webhook } from "standardwebhooks";
import { onTestFinished } from "vitest";
import { ok } from "./api";
import { configure, runJobs, sql } from "./installation";

/**
 * An endpoint on loopback, until the end of the test. It answers `status` and `headers`, once `gate` has resolved.
 * `requests` are all that came.
 */
export async function newReceiver() {
  const receiver = { status: 204, headers: {}, requests: [], gate: undefined };
  const server = createServer(async (request, response) => {
    receiver.requests.push({ path: request.url, headers: request.headers, body: await text(request) });
    await receiver.gate;
    response.writeHead(receiver.status, receiver.headers).end("words of the receiver");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();
  return Object.assign(receiver, { port, url: `http://127.0.0.1:${port}/hook/path-secret` });
}

export const verify = (secret, { body, headers }) => new Webhook(secret).verify(body, headers);

/**
 * A webhook to a receiver of its own, deleted at the end of the test. `news()` works the queue and answers the payloads
 * that have come since it was last called, each verified; `log()` answers the deliveries.
 */
export async function newWebhook(store, events, maker = store.owner) {
  configure({ ALLOW_PRIVATE_NETWORKS: "true" });
  const receiver = await newReceiver();
  const webhook = await ok(maker.post(`${store.path}/webhooks`, { url: receiver.url, events }));
  onTestFinished(() => sql("DELETE FROM webhooks WHERE id = $1", webhook.id));
  let read = 0;
  return Object.assign(webhook, {
    receiver,
    path: `${store.path}/webhooks/${webhook.id}`,
    async news() {
      await runJobs();
      const fresh = receiver.requests.slice(read);
      read += fresh.length;
      return fresh.map((request) => verify(webhook.secret, request));
    },
    log: async (who = store.owner) =>
      (await ok(who.get(`${store.path}/webhooks/deliveries?webhook_id=${webhook.id}`))).items,
  });
}
