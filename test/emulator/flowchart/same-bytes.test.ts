import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sameBytesTest } from '../../../emulator/flowchart/lockstep/same-bytes.ts';

const SIZE = 112;

test('a changed bit is noticed at every address that counts, and at no other', () => {
  const all = [...Array(SIZE).keys()];
  const allButAFew = fc.subarray(all, { maxLength: 3 }).map((few) => all.filter((address) => !few.includes(address)));
  const someAddresses = fc.oneof(fc.shuffledSubarray(all), allButAFew);
  fc.assert(
    fc.property(someAddresses, fc.integer({ min: 0, max: 7 }), (addresses, bit) => {
      const [first, second] = [new Uint8Array(SIZE), new Uint8Array(SIZE)];
      const areSame = sameBytesTest(first, second, addresses);
      const noticed = [...first.keys()].filter((address) => {
        second.fill(0)[address] = 1 << bit;
        return !areSame();
      });

      expect(noticed).toEqual(addresses.toSorted((a, b) => a - b));
    }),
    { seed: 1 },
  );
});
