// Neither Next.js nor tsx compiles source that lies in node_modules. So an installed package runs from a copy of
// itself beside that folder, where its dependencies still resolve.
import { createHash } from "node:crypto";
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, statSync, symlinkSync } from "node:fs";
import { join, sep } from "node:path";

/** Answers the folder to run from. */
export function unpack(root) {
  const [project, below] = root.split(`${sep}node_modules${sep}`);
  if (below === undefined) return root;
  const entries = readdirSync(root).filter((name) => name !== "node_modules");
  const hash = createHash("sha256");
  const add = (path) =>
    statSync(path).isFile()
      ? hash.update(readFileSync(path))
      : readdirSync(path).forEach((name) => add(join(path, name)));
  entries.forEach((name) => add(join(root, name)));

  const copy = join(project, ".storekeep", hash.digest("hex").slice(0, 12));
  if (!existsSync(copy)) {
    const draft = `${copy}.${process.pid}`;
    for (const name of entries) cpSync(join(root, name), join(draft, name), { recursive: true });
    if (existsSync(join(root, "node_modules")))
      symlinkSync(join(root, "node_modules"), join(draft, "node_modules"), "junction");
    renameSync(draft, copy);
  }
  process.env.STOREKEEP_PROJECT = project;
  return copy;
}
