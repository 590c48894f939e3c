import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { SiteServer } from '../../../cli/site-server.ts';
import { serveFromPort, serveOnPort } from '../../../cli/site-server.ts';
import { InputError } from '../../../emulator/base/input-error.ts';
import { COMMAND } from '../../support/built.ts';
import { tokkyo } from '../../support/cli.ts';

const root = mkdtempSync(join(tmpdir(), 'tokkyo-serve-'));
const folder = join(root, 'site');
let site: SiteServer;
let port: number;

beforeAll(async () => {
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'the panel');
  writeFileSync(join(folder, 'main.js'), 'export {};');
  writeFileSync(join(root, 'site-notes.txt'), 'outside');
  site = await serveOnPort(folder, '0');
  port = (site.server.address() as AddressInfo).port;
});

afterAll(() => {
  site.server.close();
  rmSync(root, { recursive: true });
});

/** Sends the request as it is written; `fetch` would tidy it first. */
function ask(line: string, header = 'Accept: */*') {
  const socket = connect(port, '127.0.0.1');
  socket.write(`${line} HTTP/1.1\r\nHost: 127.0.0.1\r\n${header}\r\nConnection: close\r\n\r\n`);
  return text(socket);
}

test('it serves the site on loopback, with the types that modules need', async () => {
  expect(site.server.address()).toMatchObject({ address: '127.0.0.1' });
  expect(await (await fetch(site.url)).text()).toBe('the panel');
  expect((await fetch(`${site.url}main.js?v=2`)).headers.get('content-type')).toBe('text/javascript');
});

test.each(['/../site-notes.txt', '/%2e%2e/site-notes.txt', '/..%2fsite-notes.txt', '/..\\site-notes.txt', '/missing'])(
  '%s is not found',
  async (path) => {
    expect(await ask(`GET ${path}`)).toMatch(/^HTTP\/1.1 404/);
  },
);

test.each([
  ['GET /%', undefined, 404],
  ['GET /%00', undefined, 404],
  ['GET /main.js', 'Range: bytes=5-2', 200],
  ['POST /', undefined, 405],
  ['not a request', undefined, 400],
])('it answers "%s" (%s) with %i, and carries on', async (line, header, status) => {
  expect(await ask(line, header)).toMatch(`HTTP/1.1 ${status}`);
  expect(await ask('GET /')).toContain('the panel');
});

test('a busy port is refused where the user chose it', async () => {
  const refusal = serveOnPort(folder, String(port));

  await expect(refusal).rejects.toThrow(InputError);
  await expect(refusal).rejects.toThrow(`--port: port ${port} is in use`);
});

test('a busy default gives way to a later port', async () => {
  const second = await serveFromPort(folder, port);

  expect(Number(new URL(second.url).port)).toBeGreaterThan(port);
  second.server.close();
});

test.each(['', 'http', '-1', '80.5', '65536', '0x50'])('--port "%s" is refused', async (typed) => {
  await expect(serveOnPort(folder, typed)).rejects.toThrow(`--port: "${typed}" is not a whole number from 0 to 65535`);
});

test("the command prints its URL, and serves the built panel with its font's licence but not itself", async () => {
  const command = spawn(process.execPath, [COMMAND, 'serve', '--port', '0'], { cwd: root });
  onTestFinished(() => void command.kill());
  const url = String(await once(command.stdout, 'data')).trim();

  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  expect(await (await fetch(url)).text()).toContain('<title>Tokkyo</title>');
  expect(await (await fetch(`${url}fonts/LICENSE.txt`)).text()).toContain('Open Font License');
  expect((await fetch(`${url}tokkyo.js`)).status).toBe(404);
});

test('the command exits with 2 and one line where its port is busy', () => {
  const { status, stderr } = tokkyo('serve', '--port', String(port));

  expect(status).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining('is in use')]);
});
