import { settings } from "@/lib/core/config/settings";
import { defineJob } from "@/lib/core/jobs/define-job";
import { moveToBucket } from "./image-storage";
import { imageSizes } from "./image-url";

export const moveNewImage = defineJob<{ storeId: string; imageId: string }>({
  name: "move_new_image",
  queue: "external",
  inTurn: true,
  async run({ storeId, imageId }) {
    if (settings().IMAGE_STORAGE !== "s3") return;
    for (const size of imageSizes) await moveToBucket({ storeId, imageId, size });
  },
});
