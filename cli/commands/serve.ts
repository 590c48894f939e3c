import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../emulator/base/input-error.ts';

const DEFAULT_PORT = 8087;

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
      const { serveFromPort, serveOnPort } = await import('../site-server.ts');
      const { url } = await (port === undefined ? serveFromPort(folder, DEFAULT_PORT) : serveOnPort(folder, port));
      console.log(url);
      console.error('Open that address in a browser. Ctrl-C stops the server.');
    });
}
