import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { runVector } from '../../../emulator/z80/vectors.ts';
import { findShared } from '../../support/outside.ts';

const sample = findShared('z80-vectors/sample.jsonl.gz');

test.skipIf(!sample)('every SingleStepTests case agrees on registers, memory, ports and pins', () => {
  const lines = gunzipSync(readFileSync(sample)).toString().trim().split('\n');
  const failures = [];
  for (const line of lines) {
    const { name, initial, final, cycles, ports = [] } = JSON.parse(line);
    const expected = { name, final, cycles, ports };
    const actual = runVector({ name, initial, ports });
    if (!isDeepStrictEqual(actual, expected)) failures.push({ actual, expected });
  }

  expect(lines).toHaveLength(32_084);
  expect(failures[0]?.actual, `${failures.length} cases fail`).toEqual(failures[0]?.expected);
});
