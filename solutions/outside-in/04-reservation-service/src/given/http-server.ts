import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";

const LOOPBACK = "127.0.0.1";
const MOST_BODY_BYTES = 64 * 1024;

export interface HttpHandler {
  handle(request: Request): Promise<Response>;
}

export interface HttpServer {
  /** Such as `http://127.0.0.1:8080`. */
  readonly url: string;
  /** Ends when the requests under way have been answered. */
  stop(): Promise<void>;
}

/** Listens on loopback only. Port 0 picks a free one. */
export async function serve(handler: HttpHandler, port: number): Promise<HttpServer> {
  const server = createServer().listen(port, LOOPBACK);
  await once(server, "listening");
  const url = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;

  server.on("request", (incoming, outgoing) => {
    answer(handler, url, incoming)
      .then((response) => send(response, outgoing))
      .catch((error: unknown) =>
        send(Response.json({ error: `No answer: ${String(error)}` }, { status: 500 }), outgoing),
      );
  });
  return { url, stop: () => new Promise((resolve) => server.close(() => resolve())) };
}

async function answer(handler: HttpHandler, origin: string, incoming: IncomingMessage): Promise<Response> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size <= MOST_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MOST_BODY_BYTES) {
    return Response.json({ error: `Send at most ${MOST_BODY_BYTES} bytes.` }, { status: 413 });
  }

  const { method, url: path } = incoming;
  const body = method === "GET" || method === "HEAD" ? null : Buffer.concat(chunks);
  const headers = Object.entries(incoming.headersDistinct).map(([name, values]) => [name, String(values)]);
  return handler.handle(new Request(`${origin}${path}`, { method, headers, body }));
}

async function send(response: Response, outgoing: ServerResponse): Promise<void> {
  const body = Buffer.from(await response.arrayBuffer());
  // A connection that is kept alive would hold up `stop`.
  outgoing.writeHead(response.status, { ...Object.fromEntries(response.headers), connection: "close" }).end(body);
}
