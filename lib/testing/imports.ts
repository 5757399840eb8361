import { ok } from "./api";
import { runJobs } from "./installation";

/** Uploads a file, works the queue, and answers the finished import. */
export async function importFile(store, kind, file, query = "", who = store.owner) {
  const { id } = await ok(who.post(`${store.path}/${kind}/import?${query}`, file));
  await runJobs();
  return ok(store.owner.get(`${store.path}/imports/${id}`));
}

/** Where each error or warning is: "3 Price". */
export const places = (findings) => findings.map(({ row, column }) => [row, column].filter(Boolean).join(" "));
