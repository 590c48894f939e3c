import { expect, test } from 'vitest';
import { newMachine, Player, powerOn, ROMS } from '../../support/player.ts';
import { CONGA, rhythmSwitch, SNARE } from './support.ts';

const { program, symbols } = ROMS.rhythm;
const HALT = 0x76;
const RET = 0xc9;

/** Tries the pads, the keyboard, MIDI and a rhythm. */
function tryEverything(rom: Uint8Array) {
  const machine = newMachine('rhythm', {}, rom);
  let isSilent = true;
  machine.listenToSamples((samples) => {
    isSilent &&= samples.every((sample) => sample === 0);
  });
  const rhythm = new Player(machine);
  rhythm.do('down C3');
  rhythm.do('midi 99 26 7F');
  rhythm.tap('PMS', 'PDS1', rhythmSwitch('Rock'), 'SPS');
  rhythm.wait(1000);
  return { isSilent, ledsAreDark: rhythm.eventsOf('led').length === 0, digitsAreDark: !machine.digits().some(Boolean) };
}

test('a ROM full of HALT makes no sound and lights nothing, where the real one does', () => {
  const halts = new Uint8Array(0x8000).fill(HALT);

  expect(tryEverything(halts)).toEqual({ isSilent: true, ledsAreDark: true, digitsAreDark: true });
  expect(tryEverything(program)).toEqual({ isSilent: false, ledsAreDark: false, digitsAreDark: false });
});

test('a byte patched in the volume table changes that sound (Fig. 3(C))', () => {
  const rhythm = powerOn('rhythm', {}, program.with(symbols.VOLUME_VALUES + 2 * (SNARE - 1), 7));
  rhythm.tap('PDS2');

  expect(rhythm.drums).toMatchObject([{ instrument: SNARE, volume: 7 }]);
});

test('a RET patched over step 196 leaves a pad its channel and no sound', () => {
  const rhythm = powerOn('rhythm', {}, program.with(symbols.step_196, RET));
  rhythm.tap('PDS32');

  expect(rhythm.peek('ICODE')).toEqual([CONGA]);
  expect(rhythm.drums).toEqual([]);
});
