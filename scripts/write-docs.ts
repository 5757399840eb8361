import { writeFileSync } from "node:fs";
import { generateClient } from "@/lib/cli/build";

await generateClient();
const { permissionReference } = await import("@/lib/registry/permission-reference");
writeFileSync("docs/permissions.md", permissionReference());
