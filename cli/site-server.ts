import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';
import { InputError } from '../emulator/base/input-error.ts';

const LOOPBACK = '127.0.0.1';
const PORTS_TO_TRY = 20;
const MAX_PORT = 65535;

const REFUSALS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

export interface SiteServer {
  readonly url: string;
  readonly server: Server;
}

/** Answers GET and HEAD with the files of one folder. */
export function siteHandler(folder: string): RequestListener {
  // In `dev` mode sirv looks at the disk for each request, so a rebuilt site needs no restart.
  const sendFile = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      return;
    }
    // The page asks for no ranges, and sirv throws on one that runs backwards.
    request.headers.range = undefined;
    response.setHeader('X-Content-Type-Options', 'nosniff');
    sendFile(request, response, () => {
      response.writeHead(404, { 'Content-Type': 'text/plain' }).end('Not found\n');
    });
  };
}

/** Serves a folder to this computer only. Port 0 takes a free port. */
async function serveSite(folder: string, port: number): Promise<SiteServer> {
  const server = createServer(siteHandler(folder)).listen(port, LOOPBACK);
  await once(server, 'listening');
  return { url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`, server };
}

function refusalOf(error: unknown): string {
  const refusal = REFUSALS[(error as NodeJS.ErrnoException).code ?? ''];
  if (refusal === undefined) throw error;
  return refusal;
}

/** Serves on the port that the user typed, or says why not. */
export async function serveOnPort(folder: string, typed: string): Promise<SiteServer> {
  if (!/^\d+$/.test(typed) || Number(typed) > MAX_PORT) {
    throw new InputError('--port', null, `${JSON.stringify(typed)} is not a whole number from 0 to ${MAX_PORT}`);
  }
  return serveSite(folder, Number(typed)).catch((error: unknown) => {
    throw new InputError('--port', null, `port ${typed} ${refusalOf(error)}; --port 0 takes a free one`);
  });
}

/** Serves on the first free port from `first` up, or failing that on any. */
export async function serveFromPort(folder: string, first: number): Promise<SiteServer> {
  for (let port = first; port < first + PORTS_TO_TRY && port <= MAX_PORT; port++) {
    const outcome = await serveSite(folder, port).catch(refusalOf);
    if (typeof outcome !== 'string') return outcome;
  }
  return serveSite(folder, 0);
}
