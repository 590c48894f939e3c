import { expect, test } from 'vitest';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { foreignOrigin } from '../../../emulator/runtime/memory-origin.ts';
import { choosePerformance } from '../../../emulator/runtime/performances.ts';
import { Session } from '../../../emulator/runtime/session.ts';
import { BUILT } from '../../support/player.ts';
import { MAKING } from './support.ts';

async function played(name: string, [file, text]: [string, string], changes = {}) {
  const instrument = BUILT[name];
  const config = { instrument, blocks: new Session({ instrument }).blocks, ...changes };
  const performance = await choosePerformance(config, [{ name: file, bytes: Buffer.from(text) }]);
  const session = new Session({ ...config, performance });
  session.machine.runUntil(fromSeconds(0.3));
  return session;
}

test.each(['rhythm', 'sequencer', 'tone-module'])('recording on the panel of %s is playing', async (name) => {
  expect(foreignOrigin(await played(name, MAKING[name]))).toBeUndefined();
});

test.each([
  ['organ', MAKING.organ],
  ['arpeggio', MAKING.arpeggio],
  ['rhythm', ['beat.csv', 'Sound,1,2,3,4\nSnare,,x,,x']],
  ['rhythm', ['poke.play', '0ms poke PTNNUM_M 01']],
  ['rhythm', ['register.play', '200ms register A 01']],
])('%s: %j is not', async (name, file) => {
  expect(foreignOrigin(await played(name, file))).toContain('a data file, a poke');
});

test('another program is not, but a copy of the built one is', async () => {
  const { roms } = BUILT.rhythm;
  const program = Uint8Array.of(0x76);
  const originWith = async (changes) => foreignOrigin(await played('rhythm', MAKING.rhythm, changes));

  expect(await originWith({ rom: { name: 'halt.bin', program } })).toBe('another ROM');
  expect(await originWith({ firmware: { ...roms, program } })).toBe('edited firmware');
  expect(await originWith({ rom: { name: 'copy.bin', program: roms.program.slice() } })).toBeUndefined();
  expect(await originWith({ state: (await played('rhythm', MAKING.rhythm)).capture() })).toBe('a save state');
});
