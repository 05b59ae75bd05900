// Times the bulk conversion at growing sizes, and prints the figures as JSON.
import Benchmark from "benchmark";
import { gregorian } from "../../src/calendar/index.ts";
import type { Scaling } from "../records/results.ts";
import { median } from "./time.ts";
import { daysOf } from "../variants/workload.ts";

const pattern = daysOf("random");

const scaling = [5, 6, 7, 8].map((power): Scaling => {
  const count = 10 ** power;
  const days = new Int32Array(count);
  for (let start = 0; start < count; start += pattern.length)
    days.set(pattern.subarray(0, count - start), start);
  const out = gregorian.fromJdnArray(days);
  const { stats } = new Benchmark({
    fn: () => gregorian.fromJdnArray(days, out),
    minSamples: 5,
    maxTime: 0.5,
  }).run();

  // Of several tries, since the engine allocates a little now and then for its own work.
  const used = (): number => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  const growth = (work: () => void): number => {
    const tries = Array.from({ length: 5 }, () => {
      const before = used();
      work();
      return used() - before;
    });
    return median(tries);
  };
  const bytes = Math.max(0, growth(() => gregorian.fromJdnArray(days, out)) - growth(() => {}));
  return { days: count, ns: Number(((median(stats.sample) * 1e9) / count).toPrecision(3)), bytes };
});
console.log(JSON.stringify(scaling));
