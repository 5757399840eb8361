// Installs the dependencies of a clone when they are missing or older than the lock file.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const lockFile = new URL("package-lock.json", root);
const stamp = new URL("node_modules/.storekeep-installed", root);

// A published package has no lock file: npm installed its dependencies along with it.
if (existsSync(lockFile)) {
  const wanted = createHash("sha256").update(readFileSync(lockFile)).digest("hex");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
    console.error("Installing dependencies…");
    const options = { cwd: root, stdio: ["ignore", 2, 2], shell: true };
    // This keeps to the lock file too. `npm ci` would refuse it for lacking some other system's native package.
    const command = "npm install --no-save --include=dev --no-audit --no-fund --loglevel=error";
    if (spawnSync(command, options).status !== 0) process.exit(1);
    writeFileSync(stamp, wanted);
  }
}
