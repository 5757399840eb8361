import AxeBuilder from "@axe-core/playwright";

const wcag22aa = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** Describing what passes takes axe longer than finding what fails. */
const onlyFaults = { resultTypes: ["violations"] };

/** Colours are not what they will be until their transitions end. */
async function switchTo(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await page.evaluate(() => {
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  });
}

/** What axe finds against WCAG 2.2 AA on a light page, and against its colour contrast when it is dark. */
export async function axeFaults(page) {
  const light = await new AxeBuilder({ page }).setLegacyMode().options(onlyFaults).withTags(wcag22aa).analyze();
  await switchTo(page, "dark");
  // The first run has left axe in the page, and loading it is most of a run's cost.
  const dark = await page.evaluate(async (options) => (await window.axe.run(options)).violations, {
    ...onlyFaults,
    runOnly: "color-contrast",
  });
  await switchTo(page, "light");
  const describe = ({ id, nodes }) => `${id}: ${nodes[0].html}`;
  return [...light.violations.map(describe), ...dark.map((fault) => `dark ${describe(fault)}`)];
}
