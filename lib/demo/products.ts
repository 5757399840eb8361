import { createProduct } from "@/lib/catalog/operations";
import { actAs } from "./act-as";
import type { DemoStore } from "./demo-store";

type Sample = [title: string, description: string, variants: Record<string, number>];

const samples: Record<DemoStore["code"], Sample[]> = {
  hearth: [
    ["Stoneware mug", "Thrown by hand and glazed in oatmeal. Holds 350 ml.", { "": 1800 }],
    ["Linen apron", "Washed linen with cross-back straps and two deep pockets.", { Sand: 4200, Slate: 4200 }],
    ["Oak serving board", "One piece of oiled oak, with a hole to hang it by.", { Small: 2900, Large: 4500 }],
    ["Cast iron skillet", "Seasoned and ready for the hob, the oven or the fire.", { "24 cm": 4900, "28 cm": 5900 }],
    ["Beeswax candles", "A pair of dinner candles that burn for eight hours.", { "": 1200 }],
    ["Glass carafe", "A litre of water or wine, with a cork stopper.", { "": 2600 }],
  ],
  trailhead: [
    ["Daypack", "Twenty litres in waxed canvas, with a padded back.", { Moss: 8900, Rust: 8900 }],
    ["Steel flask", "Keeps tea hot from the car park to the summit.", { "500 ml": 2400, "750 ml": 2900 }],
    ["Merino socks", "Cushioned at heel and toe.", { S: 1600, M: 1600, L: 1600 }],
  ],
  paprika: [
    ["Édesnemes őrölt paprika", "Kőmalomban őrölt, mélyvörös fűszerpaprika.", { "100 g": 129_000, "250 g": 279_000 }],
    ["Akácméz", "Világos, lágy ízű termelői méz.", { "": 349_000 }],
  ],
};

export function addProducts({ code, ownerId }: DemoStore): Promise<void> {
  return actAs(ownerId, async (act) => {
    for (const [index, [title, description, prices]] of samples[code].entries()) {
      const variants = Object.entries(prices).map(([name, price], position) => ({
        title: name,
        price,
        sku: `${index + 101}-${position + 1}`,
      }));
      await act(createProduct, { store: code, title, description, status: "active", variants });
    }
  });
}
