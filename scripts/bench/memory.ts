import { drive, median, report } from "./contest";
import { metric, withPopulation } from "./population";

/** The server's memory through five minutes of API calls and pages. */
export default function memory(): Promise<void> {
  return withPopulation(100, async (population) => {
    const { asMembers } = population;
    const targets = [
      asMembers("/me", "products.view"),
      asMembers("/products?limit=20", "mug-20"),
      asMembers("/dashboard", "</main>", "/store"),
      asMembers("/products/mug-1", "</main>", "/shop"),
    ];
    const megabytes: number[] = [];
    for (let sample = 0; sample < 30; sample++) {
      const outcomes = await Promise.all(targets.map((target) => drive(target, 10, 4)));
      if (outcomes.some(({ perSecond }) => perSecond === 0)) throw new Error("A kind of request got no right answer");
      megabytes.push((await metric(population, "process_resident_memory_bytes")) / 1e6);
    }
    const minutes = [0, 1, 2, 3, 4].map((minute) => median(megabytes.slice(minute * 6, minute * 6 + 6)));
    console.log(`  MB in each minute: ${minutes.map(Math.round).join(", ")}`);
    report("highest MB", [Math.max(...megabytes)], { most: 500 });
    report("the last minute against the second", [(minutes[4] ?? NaN) / (minutes[1] ?? NaN)], { most: 1.1 });
  });
}
