import { Star } from "lucide-react";
import type { ReactNode } from "react";
import type { Option } from "@/components/ui/field";
import type { Translate } from "@/lib/i18n/translate";

export function Stars({ rating, t }: { rating: number; t: Translate }): ReactNode {
  return (
    <span
      role="img"
      aria-label={t("reviews.out_of_five", { rating })}
      className="inline-flex shrink-0 gap-0.5 align-middle"
    >
      {[1, 2, 3, 4, 5].map((star) => (
        <Star
          key={star}
          className={star <= Math.round(rating) ? "size-4 fill-current text-warn" : "size-4 text-edge"}
        />
      ))}
    </span>
  );
}

export function ratingOptions(t: Translate): Option[] {
  return [5, 4, 3, 2, 1].map((rating) => ({ value: String(rating), label: t("reviews.stars", { rating }) }));
}
