import { z } from "zod";
import { forSale } from "@/lib/catalog/for-sale";
import { shopper } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { id } from "@/lib/operation/fields";
import { listInput, listOf, pageQuery, search, toPage } from "@/lib/operation/paging";
import { hasBought } from "./has-bought";
import { ownReviewView, publicReviewView, toOwnReviewView, withAuthor } from "./views";

export const listProductReviews = defineOperation({
  access: shopper(),
  http: "GET /shop/{store}/reviews",
  summary: "List a product's published reviews, with its rating",
  input: listInput.extend({ product_id: id }),
  output: listOf(publicReviewView).extend({
    count: z.int(),
    average: z.number().nullable(),
    counts: z.array(z.int()).describe("How many gave one star, two stars, and so on"),
    can_review: z.boolean().describe("Whether the caller has bought the product"),
    own: ownReviewView.nullable().describe("The caller's review, even if it is hidden"),
  }),
  async run({ db, store, caller, input, t }) {
    const { id: productId } = await db.product.findFirstOrThrow({
      where: { id: input.product_id, ...forSale },
      select: { id: true },
    });
    const ofProduct = { storeId: store.id, productId };
    const published = { ...ofProduct, hiddenReason: null };
    const rows = await db.review.findMany({
      ...pageQuery(input, { ...published, ...search(input.q, "body") }),
      include: withAuthor,
    });
    const groups = await db.review.groupBy({ by: ["rating"], where: published, _count: true });
    const own =
      caller && (await db.review.findFirst({ where: { ...ofProduct, customerId: caller.id }, include: withAuthor }));

    const count = groups.reduce((sum, group) => sum + group._count, 0);
    const stars = groups.reduce((sum, group) => sum + group._count * group.rating, 0);
    return {
      ...toPage(input, rows, (row) => toOwnReviewView(row, t)),
      count,
      average: count > 0 ? Math.round((stars / count) * 10) / 10 : null,
      counts: [1, 2, 3, 4, 5].map((rating) => groups.find((group) => group.rating === rating)?._count ?? 0),
      can_review: caller !== null && (await hasBought(db, store.id, caller.id, productId)),
      own: own && toOwnReviewView(own, t),
    };
  },
});
