#!/usr/bin/env node
import { fileURLToPath } from "node:url";
import "./install.js";

const { register } = await import("tsx/esm/api");
register({ tsconfig: fileURLToPath(new URL("../tsconfig.json", import.meta.url)) });
await import("../lib/cli/main.ts");
