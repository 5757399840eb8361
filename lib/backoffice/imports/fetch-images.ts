import { attachImage, encodeImage, maxImageBytes, type EncodedImage } from "@/lib/commerce/catalog/store-image";
import type { ImportImage } from "@/lib/core/db/models";
import { transact, type Db } from "@/lib/core/db/transact";
import type { Finding } from "@/lib/core/spreadsheets/read-table";
import { defineJob, enqueue, type Job } from "@/lib/core/jobs/define-job";
import { download, DownloadError } from "@/lib/core/http-client/download";
import { Problem } from "@/lib/core/errors/problem";
import { decide } from "@/lib/rbac/decide";
import { lockTeam } from "@/lib/identity/team/authority";
import { addWarning, wordingOf } from "./report";
import { reportOf, toJson } from "./views";

export interface ImportKey {
  storeId: string;
  id: string;
}

type Fault = Pick<Finding, "message" | "values">;

const imagesAtOnce = 4;

async function fetchImage({ url, storeId }: ImportImage): Promise<EncodedImage | Fault> {
  try {
    return await encodeImage(await download(url, { maxBytes: maxImageBytes }), storeId);
  } catch (error) {
    if (error instanceof Problem) return wordingOf(error);
    if (!(error instanceof DownloadError)) throw error;
    return {
      message: `downloads.${error.fault}`,
      values: { status: error.status, megabytes: maxImageBytes / 2 ** 20 },
    };
  }
}

async function attach(db: Db, wanted: ImportImage, fetched: EncodedImage | Fault): Promise<Fault | undefined> {
  if ("message" in fetched) return fetched;
  const { storeId, productId, alt, url: sourceUrl, variantIds } = wanted;
  try {
    const { id: imageId } =
      (await db.productImage.findFirst({ where: { storeId, productId, sourceUrl } })) ??
      (await attachImage(db, { storeId, productId, alt, sourceUrl }, fetched));
    if (variantIds.length > 0) {
      // An editor that has the product open learns of this by its version.
      await db.product.update({ where: { id: productId }, data: { updatedAt: new Date() } });
      await db.variant.updateMany({ where: { storeId, productId, id: { in: variantIds } }, data: { imageId } });
    }
    return undefined;
  } catch (error) {
    if (error instanceof Problem) return wordingOf(error);
    throw error;
  }
}

/** Takes a few images and then queues itself again, so that mail and other jobs get their turn. */
export const fetchImportImages: Job<ImportKey> = defineJob({
  name: "fetch_import_images",
  queue: "external",
  inTurn: true,
  async run({ storeId, id }) {
    const { wanted, isAllowed } = await transact({ storeId }, async (db) => {
      const userId = (await db.import.findUnique({ where: { id } }))?.userId;
      return {
        wanted: await db.importImage.findMany({ where: { importId: id }, orderBy: { id: "asc" }, take: imagesAtOnce }),
        isAllowed: Boolean(userId && decide(await lockTeam(db, storeId, userId), "products.edit").allowed),
      };
    });
    if (wanted.length === 0) return;
    const fetched = isAllowed ? await Promise.all(wanted.map(fetchImage)) : [];

    await transact({ storeId }, async (db) => {
      const ids = isAllowed ? { in: wanted.map((image) => image.id) } : undefined;
      const { count } = await db.importImage.deleteMany({ where: { importId: id, id: ids } });
      if (count === 0) return;
      const record = await db.import.findUniqueOrThrow({ where: { id } });
      const report = reportOf(record);
      if (!isAllowed) addWarning(report, { row: null, column: null, message: "imports.images_stopped" });
      for (const [at, result] of fetched.entries()) {
        const image = wanted[at] as ImportImage;
        const fault = await attach(db, image, result);
        if (fault) addWarning(report, { row: image.row, column: image.header, ...fault });
      }
      const processed = record.processed + count;
      const status = processed < record.total ? "running" : "done";
      await db.import.update({ where: { id }, data: { processed, status, report: toJson(report) } });
      if (status === "running") await enqueue(db, fetchImportImages, { storeId, id });
    });
  },
});
