import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import ts from "typescript-eslint";
import { architecture, tests } from "./scripts/lint/plugin.js";

export default defineConfig(
  globalIgnores([".next", ".next-dev", ".data", "dist", "**/generated", "test-results", "next-env.d.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ["*.js", "bin/*.js", "lib/**/*.js", "scripts/**/*.js"],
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
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  {
    files: ["client/*.ts"],
    ignores: tests,
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: [{ regex: "^(@/|\\.\\./|node:)", message: "The client stands alone, and also runs in browsers." }],
        },
      ],
    },
  },
  architecture,
);
