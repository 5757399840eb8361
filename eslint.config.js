import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";

/** From the bottom up. A folder imports from its own layer and those below; every other folder of lib is a domain. */
const layers = [
  ["config", "i18n", "problem"],
  ["db"],
  ["crypto", "jobs"],
  ["audit", "mail", "rbac"],
  ["auth"],
  ["operation"],
];
const aboveDomains = ["browser", "cli", "demo", "registry", "server", "testing"];

const drivers = { regex: "^(pg|@prisma/.*|@/lib/db/generated/.*)$", message: "Only lib/db talks to the drivers." };
const upwards = (regex) => ({ regex, message: "Imports point down: see docs/architecture.md." });
const forbid = (files, ...patterns) => ({ files, rules: { "no-restricted-imports": ["error", { patterns }] } });
const tests = ["**/*.test.ts", "lib/testing/**", "e2e/**", "checks/**"];

export default defineConfig(
  globalIgnores([".next", ".next-dev", ".data", "lib/db/generated", "test-results", "next-env.d.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["bin/*.js", "scripts/bench/peer/*.js"],
    languageOptions: {
      globals: { console: "readonly", process: "readonly", URL: "readonly", Buffer: "readonly", crypto: "readonly" },
    },
  },
  { files: ["components/**/*.tsx"], ...reactHooks.configs.flat.recommended },
  {
    files: ["**/*.{ts,tsx}"],
    ignores: tests,
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/resolver-next": [
        createNodeResolver({ extensions: [".ts", ".tsx"], tsconfig: { configFile: "tsconfig.json" } }),
      ],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
    },
  },
  forbid(["components/**"], drivers, upwards("^@/app/")),
  forbid(["lib/**"], drivers, upwards(`^(next(/|$)|@/(app|components|lib/(${aboveDomains.join("|")}))/)`)),
  forbid(
    aboveDomains.map((folder) => `lib/${folder}/**`),
    drivers,
    upwards("^@/(app|components)/"),
  ),
  layers.map((layer, index) =>
    forbid(
      layer.map((folder) => `lib/${folder}/**`),
      ...(layer.includes("db") ? [] : [drivers]),
      upwards(
        `^(next(/|$)|@/(?!lib/(${layers
          .slice(0, index + 1)
          .flat()
          .join("|")})/))`,
      ),
    ),
  ),
  { files: tests, rules: { "no-restricted-imports": "off" } },
);
