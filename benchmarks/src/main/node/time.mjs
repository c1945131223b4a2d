// Loads and saves a file in the real PhysX, in memory, and prints both times of each run in milliseconds.
import { loader, save } from './physx.mjs';

const WARM_UPS = 2;
const RUNS = 3;
const load = loader(process.argv[2]);
for (let run = -WARM_UPS; run < RUNS; run++) {
  const start = performance.now();
  const collection = load();
  const loaded = performance.now();
  if (!collection) throw new Error('PhysX refused the file');
  save(collection);
  if (run >= 0) console.log(loaded - start, performance.now() - loaded);
}
