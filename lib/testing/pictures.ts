import sharp from "sharp";
import { ok } from "./api";

export const canvas = (width = 40, height = 30) =>
  sharp({ create: { width, height, channels: 3, background: "teal" } });
export const picture = () => canvas().png().toBuffer();

export const newImage = async (store, product, alt = "") =>
  ok(store.owner.post(`${store.path}/products/${product.id}/images?${new URLSearchParams({ alt })}`, await picture()));
