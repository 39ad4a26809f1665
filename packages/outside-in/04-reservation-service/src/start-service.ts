import type { FailureLog } from "./failure-log.js";
import type { HttpServer } from "./given/http-server.js";

export interface ServiceSettings {
  /** 0 picks a free one. */
  readonly port: number;
  readonly fleetFile: string;
  readonly log: FailureLog;
}

/** The composition root: the one place that knows which class plays which role. */
export async function startService(_settings: ServiceSettings): Promise<HttpServer> {
  throw new Error("Not implemented yet");
}
