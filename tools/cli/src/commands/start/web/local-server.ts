import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { messageOf } from "../loop/check-run.js";

export interface Request {
  method: string;
  path: string;
  query: URLSearchParams;
}

export type Reply = { status?: number; type: string; body: string } | { redirect: string };

const headers = {
  "Cache-Control": "no-store",
  "Content-Security-Policy":
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self'; img-src data:; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  "Referrer-Policy": "no-referrer",
  "X-Content-Type-Options": "nosniff",
};

/** Serves this machine alone, and there only those who know the token. `/events` tells open pages of each change. */
export class LocalServer {
  readonly #token = randomBytes(16).toString("hex");
  readonly #server = createServer((request, response) => void this.#serve(request, response));
  readonly #listeners = new Set<ServerResponse>();

  constructor(private readonly answer: (request: Request) => Promise<Reply>) {}

  async listen(): Promise<void> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
  }

  get address(): string {
    return `http://${this.#host}${this.link("/")}`;
  }

  /** A path of this server, with the token. */
  link(path: string, query: Record<string, string> = {}): string {
    return `${path}?${new URLSearchParams({ token: this.#token, ...query }).toString()}`;
  }

  announceChange(): void {
    for (const listener of this.#listeners) listener.write("data: changed\n\n");
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  get #host(): string {
    return `127.0.0.1:${(this.#server.address() as AddressInfo | null)?.port}`;
  }

  async #serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [, path = "", search] = /^([^?]*)(.*)/.exec(request.url ?? "") ?? [];
    const query = new URLSearchParams(search);
    // A web site can point a name of its own at 127.0.0.1, and the browser then sends that name.
    if (request.headers.host !== this.#host || !this.#isToken(query.get("token") ?? ""))
      return send(response, plain(403, "Use the whole address that Redbar printed. Press w in the loop to see it."));
    if (path === "/events") return this.#subscribe(response);
    const reply = await this.answer({ method: request.method ?? "GET", path, query }).catch((error: unknown) =>
      plain(500, `Redbar could not show this. ${messageOf(error)}`),
    );
    send(response, reply);
  }

  #isToken(given: string): boolean {
    const [theirs, ours] = [Buffer.from(given), Buffer.from(this.#token)];
    return theirs.length === ours.length && timingSafeEqual(theirs, ours);
  }

  #subscribe(response: ServerResponse): void {
    response.writeHead(200, { ...headers, "Content-Type": "text/event-stream" }).write("data: changed\n\n");
    this.#listeners.add(response);
    response.on("close", () => this.#listeners.delete(response));
  }
}

export function plain(status: number, body: string): Reply {
  return { status, type: "text/plain", body };
}

function send(response: ServerResponse, reply: Reply): void {
  if ("redirect" in reply) response.writeHead(303, { ...headers, Location: reply.redirect }).end();
  else
    response
      .writeHead(reply.status ?? 200, { ...headers, "Content-Type": `${reply.type}; charset=utf-8` })
      .end(reply.body);
}
