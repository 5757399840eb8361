import { projectRoot } from "@/lib/config/project-root";
import { settings } from "@/lib/config/settings";
import { StartupError } from "@/lib/config/startup-error";
import { listen } from "@/lib/server/listen";
import { setUpInstallation } from "@/lib/users/first-admin";
import { buildPages } from "./build";
import { withInstallation } from "./installation";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** The listeners stay: npm passes on the Ctrl-C that this process also gets, and the second must not end it. */
function stopRequested(): Promise<"stop"> {
  return new Promise((resolve) => signals.forEach((signal) => process.on(signal, () => resolve("stop"))));
}

export async function start({ demo, dev = false }: { demo?: boolean; dev?: boolean }): Promise<void> {
  const { APP_URL, DATA_DIR, SMTP_URL } = settings();
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_MANUAL_SIG_HANDLE: "1" });
  process.chdir(projectRoot);
  const stop = stopRequested();
  const listener = await listen();
  if (!dev && (await Promise.race([buildPages(), stop])) === "stop") return;

  await withInstallation(async ({ alreadyRunning }) => {
    if (alreadyRunning)
      throw new StartupError(`DATA_DIR ${DATA_DIR} is in use by a running Storekeep. Give each its own.`);
    const admin = await setUpInstallation();
    if (admin)
      console.log(
        `\nThe first admin, shown only this once:\n  Username: ${admin.username}\n  Password: ${admin.password}`,
      );
    if (demo) console.log(await (await import("@/lib/demo/fill-demo")).fillDemo());

    const stopServing = await (await import("@/lib/server/serve")).serve(listener, dev);
    console.log(`\nStorekeep is ready at ${APP_URL}\n  Admin portal: ${APP_URL}/admin/login`);
    if (!SMTP_URL) console.log("  Mail is saved to files. Read it with: npm run -s cli -- mail");
    await stop;
    await stopServing();
  });
}
