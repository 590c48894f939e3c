import { linkSync, mkdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { scratchFolder, tokkyo } from '../../support/cli.ts';

const at = scratchFolder();

beforeEach(() => {
  mkdirSync(at('lib'), { recursive: true });
  at('main.asm', ' org 100h\nstart: include part.asm\n jp start\n');
  at('lib/part.asm', ' halt');
});

function asm(...args: string[]) {
  return tokkyo('asm', at('main.asm'), '-I', at('lib'), ...args);
}

test('asm writes raw bytes, a listing and the symbols', () => {
  const result = asm('-o', at('out.bin'), '--listing', at('out.lst'), '--symbols', at('out.sym'));

  expect(result).toMatchObject({ status: 0, stderr: '' });
  expect([...readFileSync(at('out.bin'))]).toEqual([0x76, 0xc3, 0x00, 0x01]);
  expect(readFileSync(at('out.lst'), 'utf8')).toMatch(/^0101 {2}C3 00 01 +3 +jp start$/m);
  expect(readFileSync(at('out.sym'), 'utf8')).toMatch(/^start +equ 0100h\n$/);
});

test('disasm reads the HEX that asm writes, at its own origin or another', () => {
  asm('-o', at('out.hex'));

  expect(readFileSync(at('out.hex'), 'utf8')).toBe(':0401000076C30001C1\n:00000001FF\n');
  expect(tokkyo('disasm', at('out.hex')).stdout).toMatch(/org +0100h\nL0100:\n +halt .*\n +jp +L0100 /);
  expect(tokkyo('disasm', at('out.hex'), '--origin', 'C000h').stdout).toMatch(/org +0C000h\n/);
});

test('a failed assembly gives one line and leaves the output alone', () => {
  at('lib/part.asm', '\n jp strat');
  at('out.bin', 'before');

  const { status, stderr } = asm('-o', at('out.bin'));

  expect(status).toBe(2);
  expect(stderr).toMatch(/^.*part\.asm:2: strat is not defined; did you mean start\?\n$/);
  expect(readFileSync(at('out.bin'), 'utf8')).toBe('before');
});

test('an output overwrites neither an input, by any name, nor another output', () => {
  linkSync(at('lib/part.asm'), at('link'));

  expect(asm('-o', at('link'))).toMatchObject({ status: 2, stderr: expect.stringContaining('overwrite the input') });
  expect(asm('-o', at('x'), '--listing', at('x')).stderr).toContain('overwrite another output');
  expect(readFileSync(at('link'), 'utf8')).toBe(' halt');
});

test('disasm refuses an origin that is no address, or that leaves no room', () => {
  const refusal = (reason: string) => ({ status: 2, stdout: '', stderr: expect.stringContaining(reason) });

  expect(tokkyo('disasm', at('main.asm'), '--origin', '10000h')).toMatchObject(refusal('--origin: "10000h"'));
  expect(tokkyo('disasm', at('main.asm'), '--origin', '0xFFFF')).toMatchObject(refusal('run past FFFFh'));
});

test('source is refused as a ROM, but disasm only warns of it', () => {
  expect(tokkyo('run', 'rhythm', '--rom', at('main.asm'))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('main.asm: this is assembly source, not a ROM image'),
  });
  expect(tokkyo('disasm', at('main.asm'))).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('jr'),
    stderr: expect.stringContaining('main.asm: warning: this seems to be assembly source'),
  });
});
