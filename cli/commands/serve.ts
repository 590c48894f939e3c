import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../emulator/base/input-error.ts';
import type { SiteServer } from '../site-server.ts';

const DEFAULT_PORT = 8087;
const PORTS_TO_TRY = 20;
const MAX_PORT = 65535;

const REFUSALS: Readonly<Record<string, string>> = {
  EADDRINUSE: 'is in use',
  EACCES: 'is not open to this user',
};

async function serveSite(folder: string, port: number): Promise<SiteServer> {
  return (await import('../site-server.ts')).serveSite(folder, port);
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

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the front panel on 127.0.0.1 and print its URL')
    .option('--port <N>', `the port; 0 takes a free one (default: ${DEFAULT_PORT}, or the next that is free)`)
    .addHelpText('after', '\nExample:\n  tokkyo serve --port 0')
    .action(async ({ port }: { port?: string }) => {
      // This file is bundled into dist/tokkyo.js, and the site is built beside that.
      const folder = fileURLToPath(new URL('site', import.meta.url));
      if (!existsSync(join(folder, 'index.html'))) {
        throw new InputError(folder, null, 'the panel is not built; run "npm run build"');
      }
      const { url } = await (port === undefined ? serveFromPort(folder, DEFAULT_PORT) : serveOnPort(folder, port));
      console.log(url);
      console.error('Open that address in a browser. Ctrl-C stops the server.');
    });
}
