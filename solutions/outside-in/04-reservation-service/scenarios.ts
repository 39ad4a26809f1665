import { endpoint } from "./scenarios/endpoint.js";
import { fileFleet, service } from "./scenarios/on-disk.js";
import { queue } from "./scenarios/queue.js";

export default [endpoint, queue, fileFleet, service];
