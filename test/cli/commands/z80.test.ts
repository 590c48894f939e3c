import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { assemble } from '../../../emulator/z80/assembler/assemble.ts';
import { REGISTER_NAMES } from '../../../emulator/z80/register-file.ts';
import { jsonLines, scratchFolder, tokkyo } from '../../support/cli.ts';

const scratch = scratchFolder();

describe('tokkyo z80 vectors', () => {
  const zeros = Object.fromEntries(REGISTER_NAMES.map((name) => [name, 0]));
  const ram = [
    [0, 0xdb],
    [1, 0x34],
  ];
  const input = { name: 'IN A,(34h)', initial: { ...zeros, a: 0x12, ram }, ports: [[0x1234, 0x56, 'r']] };
  const line = JSON.stringify({ ...input, final: 'not read', cycles: 'not read' });

  test.each([
    ['plain.jsonl', `${line}\n`],
    ['windows.jsonl', `\ufeff${line}\r\n\r\n`],
    ['packed.jsonl.gz', gzipSync(line)],
  ])('runs the case in %s, with its port read answered', (name, contents) => {
    const results = jsonLines(tokkyo('z80', 'vectors', scratch(name, contents)).stdout);

    expect(results).toMatchObject([{ name: input.name, final: { a: 0x56, pc: 2, r: 1, ram }, ports: input.ports }]);
    expect(results[0].cycles).toHaveLength(11);
  });

  test.each([
    ['{"name":', 'this line is not JSON'],
    ['{"name":"x"}', 'initial is missing'],
    [line.replace('"a":18', '"a":256'), 'initial.a must be a whole number from 0 to 255'],
  ])('refuses the line %s', (bad, reason) => {
    const file = scratch('bad.jsonl', `${line}\n${bad}\n`);
    expect(tokkyo('z80', 'vectors', file)).toMatchObject({ status: 2, stderr: `${file}:2: ${reason}\n` });
  });

  test('refuses a folder', () => {
    const folder = scratch('.');
    expect(tokkyo('z80', 'vectors', folder).stderr).toBe(`${folder}: cannot read it: it is a directory\n`);
  });
});

describe('tokkyo z80 cpm', () => {
  const program = (source: string) => scratch('test.com', assemble('test', () => ` org 100h\n${source}`).bytes);

  test.each(['jp 0', 'ret', 'ld c,0\n call 5', 'halt'])('prints through calls 9 and 2, and ends at %j', (ending) => {
    const file = program(` ld c,9\n ld de,text\n call 5\n ld c,2\n ld e,'!'\n call 5\n ${ending}\ntext: db 'Hello$no'`);
    expect(tokkyo('z80', 'cpm', file)).toMatchObject({ status: 0, stdout: 'Hello!' });
  });

  test('stops an endless program after --t-states', () => {
    const { status, stderr } = tokkyo('z80', 'cpm', program(' jr $'), '--t-states', '1200');
    expect([status, stderr]).toEqual([0, expect.stringContaining('stopped after 1,200 T-states')]);
  });

  test('refuses a call that it does not provide', () => {
    const { status, stderr } = tokkyo('z80', 'cpm', program(' ld c,15\n call 5'));
    expect([status, stderr]).toEqual([2, expect.stringContaining('0105h: BDOS function 15')]);
  });
});
