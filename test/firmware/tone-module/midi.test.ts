import { describe, expect, test } from 'vitest';
import { hexBytes } from '../../../emulator/base/hex.ts';
import { powerOn, range } from '../../support/player.ts';
import { entered, keysOf, lift, POWER_ON, press, readPreset, setKnob, setupIn, shownLayout } from './support.ts';

function afterBytes(bytes: string) {
  const module = powerOn('tone-module');
  module.send(bytes);
  return module;
}

const heldKeys = (module) => keysOf(module.held);
const ONE_NOTE_ON_EACH_CHANNEL = hexBytes(range(1, 16).flatMap((channel) => [0x8f + channel, 40 + channel, 64]));

describe('the wire (Figs. M1, M2)', () => {
  test('a note has its key and velocity', () => {
    const notes = range(0, 127).map((key) => ({ key, velocity: Math.max(1, 127 - key) }));

    expect(afterBytes(hexBytes(notes.flatMap(({ key, velocity }) => [0x90, key, velocity]))).notes).toMatchObject(
      notes,
    );
  });

  test.each([
    ['running status', '90 3C 40 3E 40 40 40', [60, 62, 64]],
    ['a note-off ends its key', '90 3C 40 3E 40 80 3C 7F', [62]],
    ['so does velocity 0', '90 3C 40 3E 40 3C 00', [62]],
    ['one note-off ends a key struck twice', '90 3C 40 3C 40 3C 00', []],
    ['a note-off on another channel does not', '90 3C 40 81 3C 40', [60]],
    ['a real-time byte inside a message', '90 F8 3C FE 40 FA 3E FC 40', [60, 62]],
    ['data with no status', '3C 40 90 3E 40', [62]],
    ['a message cut short', '90 3C 90 3E 40', [62]],
    ['messages of one data byte', 'C0 05 06 D0 3C 40 90 3E 40', [62]],
    ['key pressure and unknown controllers', '90 3C 40 A0 3C 00 B0 01 7F 42 7F 7A 00', [60]],
    ['SysEx cancels running status', '90 3C 40 F0 43 10 F7 3E 40', [60]],
    ['so does a system common message', '90 3C 40 F2 3E 40 3E 40', [60]],
    ['SysEx that is never finished', 'F0 43 3C 40 90 3E 40', [62]],
    ['SysEx longer than the queue', `90 3C 40 F0 ${'3E 40 '.repeat(600)}F7 90 40 40`, [60, 64]],
  ])('%s', (_, bytes, keys) => {
    expect(heldKeys(afterBytes(bytes))).toEqual(keys);
  });

  test('notes from MIDI and from the keyboard share one round (step 69)', () => {
    const module = entered('1+2+3 ← ← ← ← ←');
    module.send('90 3C 40');
    press(module, 62);
    module.send('95 40 40');

    expect(heldKeys(module)).toEqual([60, 62, 64]);
  });

  test('the keyboard does not disturb a message that is half received (Fig. K1)', () => {
    const module = afterBytes('90 3C 40 80 3C');
    press(module, 70);
    module.send('40');

    expect(heldKeys(module)).toEqual([70]);
  });

  test('a key that two channels strike belongs to the later (step 65)', () => {
    const module = afterBytes('90 3C 40 91 3C 40 80 3C 40');
    expect(heldKeys(module)).toEqual([60]);
    module.send('81 3C 40');
    expect(heldKeys(module)).toEqual([]);
  });
});

describe('controllers (Fig. M3)', () => {
  test.each([
    ['the pedal holds a note', 'B0 40 40 90 3C 40 3C 00', [60]],
    ['63 is not down', 'B0 40 3F 90 3C 40 3C 00', []],
    ['lifting it spares keys that are down', '90 3C 40 3E 40 B0 40 7F 80 3C 00 B0 40 00', [62]],
    ['and a key struck again', 'B0 40 7F 90 3C 40 3C 00 3C 40 B0 40 00', [60]],
    ['it does not catch a note that has ended', '90 3C 40 3C 00 B0 40 7F', []],
    ['it holds only its own channel', 'B1 40 7F 90 3C 40 3C 00', []],
    ['and frees only its own', 'B0 40 7F 90 3C 40 3C 00 B1 40 00', [60]],
    ['all-notes-off ends its own channel', '90 3C 40 3E 40 91 40 40 B0 7B 00', [64]],
    ['the mode messages do too', '90 3C 40 91 3E 40 B0 7C 00 B1 7F 00', []],
    ['all-notes-off leaves notes to the pedal', 'B0 40 7F 90 3C 40 B0 7B 00', [60]],
    ['until it is lifted', 'B0 40 7F 90 3C 40 B0 7B 00 40 00', []],
    ['all-sound-off overrules the pedal', 'B0 40 7F 90 3C 40 91 3E 40 B0 78 00', [62]],
    ['reset lifts the pedal, and spares keys that are down', 'B0 40 7F 90 3C 40 3C 00 3E 40 B0 79 00', [62]],
  ])('%s', (_, bytes, keys) => {
    expect(heldKeys(afterBytes(bytes))).toEqual(keys);
  });

  test('none of them touches the keyboard', () => {
    const module = afterBytes('B0 40 7F');
    press(module, 60, 62);
    module.send('80 3C 00 B0 7B 00 78 00');
    lift(module, 62);

    expect(heldKeys(module)).toEqual([60]);
  });
});

describe('the receive channel', () => {
  const channelsHeard = (module) => {
    module.send(ONE_NOTE_ON_EACH_CHANNEL);
    return keysOf(module.notes).map((key) => key - 40);
  };

  test('is every one but 10 at power-on', () => {
    expect(channelsHeard(powerOn('tone-module'))).toEqual(range(1, 16).filter((channel) => channel !== 10));
  });

  test.each([1, 10, 16])('may be %d alone', (channel) => {
    const module = powerOn('tone-module');
    setKnob(module, 'RECEIVE', channel);

    expect(channelsHeard(module)).toEqual([channel]);
  });

  test('changing it ends the notes and lifts the pedals of MIDI, but not of the keyboard (Fig. 5)', () => {
    const module = afterBytes('90 3C 40 BF 40 7F 9F 3E 40 3E 00');
    press(module, 64);
    setKnob(module, 'RECEIVE', 16);
    expect(heldKeys(module)).toEqual([64]);

    module.send('9F 41 40 41 00');
    expect(heldKeys(module)).toEqual([64]);
  });
});

describe('program change', () => {
  function withProgramOn() {
    const module = powerOn('tone-module');
    setKnob(module, 'PROGRAM', 'on');
    return module;
  }

  test('is ignored at power-on', () => {
    const module = afterBytes('90 3C 40 C0 01');

    expect(shownLayout(module)).toBe(POWER_ON);
    expect(heldKeys(module)).toEqual([60]);
  });

  test('once turned on, reads the preset as the panel does, and keeps the mode (step 35)', () => {
    const [module, byPanel] = [withProgramOn(), powerOn('tone-module')];
    for (const preset of range(0, 9).reverse()) {
      module.send(`C3 0${preset}`);
      readPreset(byPanel, preset);
      expect([module.lcd, setupIn(module)]).toEqual([byPanel.lcd, setupIn(byPanel)]);
    }
    expect(module.lit).toEqual(['TCSET']);
  });

  test.each(['C0 0A', 'C0 7F', 'C9 01'])('%s names no preset of ours', (bytes) => {
    const module = withProgramOn();
    module.send(bytes);

    expect(shownLayout(module)).toBe(POWER_ON);
  });

  test('never writes a preset, even with PSW held', () => {
    const module = withProgramOn();
    const before = module.peek('PMEM', 240);
    module.tap('PSR');
    module.do('press PSW');
    module.send('C0 01');

    expect(module.peek('PMEM', 240)).toEqual(before);
  });
});
