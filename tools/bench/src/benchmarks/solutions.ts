import type { Benchmark } from "../benchmark.js";
import { checkout } from "../checkout.js";
import { race } from "../measuring/race.js";

const measure: Benchmark = async () => [await race({ work: "all solutions", project: checkout, rounds: 1, must: 12 })];

export default measure;
