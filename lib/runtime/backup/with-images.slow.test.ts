import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { deleteUnusedObjects } from "@/lib/commerce/catalog/delete-unused-objects";
import { moveImages } from "@/lib/commerce/catalog/image-storage";
import { parseSettings, settings } from "@/lib/core/config/settings";
import { loadKeyring } from "@/lib/core/crypto/keyring";
import { closeDatabase, openDatabase } from "@/lib/core/db/open";
import { nobody, ok, outcome } from "@/lib/testing/api";
import { configure, createDatabase, runJobs, sql } from "@/lib/testing/installation";
import { newProduct, newStore, superAdmin } from "@/lib/testing/people";
import { newImage } from "@/lib/testing/pictures";
import { hasSeaweedFs, startSeaweedFs } from "@/lib/testing/seaweedfs";
import { readLines, restoreBackup, writeBackup } from "./backup-file";

test("IMAGE_STORAGE=s3 names the settings that it lacks", () => {
  expect(() => parseSettings({ IMAGE_STORAGE: "s3", S3_BUCKET: "b" })).toThrow(
    "needs S3_ACCESS_KEY_ID, S3_SECRET_ACCESS_KEY",
  );
});

if (!hasSeaweedFs) console.warn("Skipping the tests of images in a bucket: SeaweedFS's `weed` is not on the PATH.");

// Each test goes on from the one before.
describe.skipIf(!hasSeaweedFs)("images in a bucket", () => {
  let s3, store, product, first, bytes, backup;
  const useBucket = (changed) => configure({ IMAGE_STORAGE: "s3", ...s3.settings, ...changed });
  const stranger = { S3_ACCESS_KEY_ID: "stranger" };
  const shown = (image) => nobody.get(`${store.shop}/images/${image.id}`);
  const inDatabase = async () => (await sql("SELECT FROM image_files WHERE bytes IS NOT NULL")).length;

  beforeAll(async () => {
    s3 = await startSeaweedFs();
    store = await newStore();
    product = await newProduct(store);
    first = await newImage(store, product);
    bytes = await ok(shown(first));
    mkdirSync(settings().DATA_DIR, { recursive: true });
    backup = join(settings().DATA_DIR, "backup.gz");
  });
  afterAll(() => s3?.stop());

  test("a move that the bucket refuses names the cause and loses nothing", async () => {
    useBucket(stranger);
    await expect(moveImages()).rejects.toThrow(/in the bucket images failed: (InvalidAccessKeyId|AccessDenied)/);
    expect(await ok(shown(first))).toEqual(bytes);
  });

  test("the command moves them once, and every portal serves the same bytes", async () => {
    useBucket();
    expect([await moveImages(), await moveImages(), await inDatabase()]).toEqual([2, 0, 0]);
    expect(await s3.keys()).toHaveLength(2);
    const answers = [
      shown(first),
      store.owner.get(`${store.path}/images/${first.id}`),
      (await superAdmin()).get(`/admin/images/${first.id}`),
    ];
    for (const answer of answers) expect(await ok(answer)).toEqual(bytes);
    const other = await newStore();
    expect(await outcome(other.owner.get(`${other.path}/images/${first.id}`))).toBe("404 not_found");
  });

  test("an upload shows at once and then moves, and its objects go a day after it is deleted", async () => {
    useBucket();
    const image = await newImage(store, product);
    expect(await outcome(shown(image))).toBe("200");
    await runJobs();
    expect([await inDatabase(), (await s3.keys()).length, await outcome(shown(image))]).toEqual([0, 4, "200"]);
    await ok(store.owner.delete(`${store.path}/images/${image.id}`));
    await deleteUnusedObjects.run();
    expect(await s3.keys()).toHaveLength(4);
    await sql("UPDATE unused_objects SET since = since - interval '25 hours'");
    await deleteUnusedObjects.run();
    expect(await s3.keys()).toEqual([expect.stringContaining(first.id), expect.stringContaining(first.id)]);
  });

  test("without the bucket an image is unavailable, and a backup fails rather than leave it out", async () => {
    useBucket(stranger);
    expect(await outcome(shown(first))).toBe("503 unavailable");
    await expect(writeBackup(backup)).rejects.toThrow(/Reading .* failed/);
    expect(existsSync(backup)).toBe(false);
  });

  test("they move back, and a backup from the bucket restores where there is none", async () => {
    useBucket();
    await writeBackup(backup);
    useBucket({ IMAGE_STORAGE: "database" });
    expect(await moveImages()).toBe(2);
    configure();
    expect(await ok(shown(first))).toEqual(bytes);

    const url = await createDatabase();
    await closeDatabase();
    await openDatabase(url.href);
    await loadKeyring();
    await restoreBackup(readLines(backup));
    expect(await ok(shown(first))).toEqual(bytes);
  });
});
