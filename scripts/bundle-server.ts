// Bundles a clone's command line and server, for `bin/storekeep.js`. Run from its source, the server would hold a
// compiler for as long as it lives, and take twice as long to start.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { projectRoot } from "@/lib/core/config/project-root";
import { bundleFolder } from "@/lib/runtime/cli/build";
import { filesIn, pathFrom } from "./compile/files";

const outdir = join(projectRoot, bundleFolder);

/** A module finds the files beside its source, as if it had not moved. */
const sourceUrls: Plugin = {
  name: "source-urls",
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = readFileSync(path, "utf8");
      const url = `new URL(${JSON.stringify(pathFrom(outdir, path))}, import.meta.url).href`;
      return { loader: "ts", contents: source.replaceAll("import.meta.url", url) };
    }),
};

/** Hundreds of icons that no menu has are left out. Every other package is loaded from `node_modules`. */
const packages: Plugin = {
  name: "packages",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
      kind === "entry-point" || /^(@\/|storekeep\/|lucide$)/.test(path) ? undefined : { external: true },
    ),
};

const threadTasks = filesIn(join(projectRoot, "lib"))
  .filter((path) => path.endsWith("-task.ts"))
  .map((path) => join("lib", path));

// A chunk is named by its content, and old ones stay, as a running server may yet load them.
await build({
  absWorkingDir: projectRoot,
  entryPoints: ["lib/runtime/cli/main.ts", ...threadTasks],
  entryNames: "[name]",
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [sourceUrls, packages],
});
