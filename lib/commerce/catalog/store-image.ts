import type Sharp from "sharp";
import { settings } from "@/lib/core/config/settings";
import type { ProductImage } from "@/lib/core/db/models";
import { lock, type Db } from "@/lib/core/db/transact";
import { found, invalid } from "@/lib/core/errors/problem";
import { runInThread } from "@/lib/core/threads/run-in-thread";
import type decodeHeicTask from "./decode-heic-task";
import { enqueue } from "@/lib/core/jobs/define-job";
import { imageSizes } from "./image-url";
import { moveNewImage } from "./move-new-image";

export const maxImageBytes = 20 * 2 ** 20;
export const maxImagesPerProduct = 30;
const maxMegapixels = 100;

export interface EncodedImage {
  small: Uint8Array<ArrayBuffer>;
  large: Uint8Array<ArrayBuffer>;
  width: number;
  height: number;
}

// Judged by the first bytes, so that SVG, which can name other files, never reaches a decoder.
const photoFormats = /^(\xff\xd8\xff|\x89PNG|GIF8|RIFF.{4}WEBP|.{4}ftyp(avi[fs]|m[is]f1.*avi[fs]))/s;
const heicFormats = /^.{4}ftyp(hei[cx]|hev[cx]|m[is]f1)/s;
const largeSide = 1600;

async function shrink(
  sharp: typeof Sharp,
  bytes: Uint8Array,
  side: number,
): Promise<{ data: Buffer; info: Record<"width" | "height", number> }> {
  return sharp(bytes, { limitInputPixels: maxMegapixels * 1e6, failOn: "error" })
    .rotate()
    .resize(side, side, { fit: "inside", withoutEnlargement: true })
    .webp({ quality: 82, effort: 2 })
    .toBuffer({ resolveWithObject: true });
}

/** The image in a format that sharp reads. */
async function readable(bytes: Uint8Array, storeId: string): Promise<Uint8Array> {
  const head = Buffer.from(bytes.subarray(0, 32)).toString("latin1");
  if (photoFormats.test(head)) return bytes;
  if (!heicFormats.test(head)) throw invalid("file", "images.not_an_image");
  // A large photo takes hundreds of megabytes while it is decoded.
  return runInThread<typeof decodeHeicTask>(
    "lib/commerce/catalog/decode-heic-task.ts",
    { bytes, side: largeSide },
    { storeId, isAlone: true },
  );
}

/** Only the pixels survive: as WebP, upright, in two sizes. Slow, so call it outside a transaction. */
export async function encodeImage(bytes: Uint8Array, storeId: string): Promise<EncodedImage> {
  const { default: sharp } = await import("sharp");
  const large = await shrink(sharp, await readable(bytes, storeId), largeSide).catch((error: Error) => {
    const isHuge = error.message.includes("pixel limit");
    throw invalid("file", isHuge ? "images.too_many_pixels" : "images.damaged", { limit: maxMegapixels });
  });
  const small = await shrink(sharp, large.data, 560);
  const { width, height } = large.info;
  return { small: new Uint8Array(small.data), large: new Uint8Array(large.data), width, height };
}

interface Attachment {
  storeId: string;
  productId: string;
  alt?: string;
  sourceUrl?: string;
}

/** Adds the image after the product's others. */
export async function attachImage(db: Db, attachment: Attachment, image: EncodedImage): Promise<ProductImage> {
  const { storeId, productId } = attachment;
  await lock(db, `images ${productId}`);
  found(await db.product.findFirst({ where: { storeId, id: productId }, select: { id: true } }));
  const others = await db.productImage.findMany({ where: { storeId, productId }, select: { position: true } });
  if (others.length >= maxImagesPerProduct) throw invalid("file", "images.too_many", { limit: maxImagesPerProduct });
  const position = Math.max(-1, ...others.map((other) => other.position)) + 1;
  const added = await db.productImage.create({
    data: { ...attachment, position, width: image.width, height: image.height },
  });
  await db.imageFile.createMany({
    data: imageSizes.map((size) => ({ storeId, imageId: added.id, size, bytes: image[size] })),
  });
  if (settings().IMAGE_STORAGE === "s3") await enqueue(db, moveNewImage, { storeId, imageId: added.id });
  return added;
}
