import { expect, test } from 'vitest';
import { INSTRUMENTS } from '../../firmware/instruments.ts';
import { tokkyo } from '../support/cli.ts';

test.each(INSTRUMENTS)('$wiring.name agrees with its charts in 25 random performances', ({ wiring }) => {
  const { status, stdout } = tokkyo('compare', wiring.name, '--random', '25', '--seed', '1', '--json');
  const { mismatches, random } = JSON.parse(stdout);

  expect([status, mismatches, random.played]).toEqual([0, [], 25]);
});
