export { TrainId } from "./train-id.js";
