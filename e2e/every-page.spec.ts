import { readdirSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { demoPassword, expect, open, signInAt, test } from "./support/test";

const routes = readdirSync("app", { recursive: true })
  .filter((file) => file.endsWith("page.tsx"))
  .map((file) => `/${file}`.replace(/\/\(\w+\)|\/page\.tsx$/g, "").replace("[store]", "hearth") || "/")
  .sort();

const visitors = {
  admin: ["/admin/login", "super-admin@demo.example"],
  store: ["/store/login", "owner@demo.example"],
  shop: ["/shop/hearth/account/login", "shopper@demo.example"],
};

/** A route with a parameter is reached by a link to it, from a page that was visited before it. */
function addressOf(route, links) {
  if (!route.includes("[")) return route;
  const pattern = new RegExp(`^${route.replace(/\[\w+\]/g, "[^/]+")}$`);
  return links.find((link) => pattern.test(link) && !routes.includes(link));
}

for (const area of [...Object.keys(visitors), "public"]) {
  test(`every ${area} page opens at phone width, within its content security policy, and passes axe`, async ({
    page,
  }) => {
    test.setTimeout(600_000);
    await page.setViewportSize({ width: 375, height: 800 });
    if (visitors[area]) await signInAt(page, ...visitors[area], demoPassword());
    const links = [];
    const areaOf = (route) => (route.split("/")[1] in visitors ? route.split("/")[1] : "public");
    const mine = routes
      .filter((route) => areaOf(route) === area)
      .sort((a, b) => a.split("[").length - b.split("[").length);

    for (const route of mine) {
      const address = addressOf(route, links);
      expect(address, `a link to ${route}`).toBeDefined();
      const response = await open(page, address);
      // Without its token, the page of an emailed link says that the link is dead.
      const needsLink = /reset-password|verify|accept|confirm|unsubscribe|refused/.test(route);
      expect.soft(needsLink ? [200, 400, 404] : [200], route).toContain(response.status());
      expect.soft(response.headers()["content-security-policy"], route).toMatch(/script-src 'nonce-/);
      expect.soft(response.headers()["cache-control"], route).toContain("no-store");
      expect
        .soft(await page.evaluate(() => document.documentElement.scrollWidth), `width of ${route}`)
        .toBeLessThanOrEqual(375);
      const { violations } = await new AxeBuilder({ page })
        .setLegacyMode()
        .withTags(["wcag2a", "wcag2aa", "wcag21aa", "wcag22aa"])
        .analyze();
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          route,
        )
        .toEqual([]);
      links.push(...(await page.locator("a[href]").evaluateAll((anchors) => anchors.map((anchor) => anchor.pathname))));
    }
  });
}
