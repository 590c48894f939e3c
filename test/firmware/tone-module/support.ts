import { hexBytes } from '../../../emulator/base/hex.ts';
import { encodeVoice } from '../../../roms/voices/encode-voice.ts';
import { VOICE_NAMES } from '../../../roms/voices/names.ts';
import { VOICE_BANK } from '../../../roms/voices/voice-bank.ts';
import { newMachine, Player, powerOn, range } from '../../support/player.ts';

// A layout is written as line 2 of the display reads, such as '1 ← ← 4+5+6 ← ←'.

export const CHANNELS = range(1, 8);
export const POWER_ON = '1 ← ← ← ← ← ← ←';
export const EIGHT_GROUPS = '1 2 3 4 5 6 7 8';
export const EIGHT_RANKS = '1+2+3+4+5+6+7+8';

export const toneNumber = (voice: string) => VOICE_NAMES.indexOf(voice) + 1;
export const keysOf = (notes) => notes.map(({ key }) => key);
export const channelsOf = (notes) => notes.map(({ channel }) => channel);

export const shownLayout = (module: Player) =>
  module.lcd[1]
    .trim()
    .replace(/ *\+ */g, '+')
    .replace(/ +/g, ' ');
export const cursorCell = (module: Player) => module.machine.board.chips.lcd.picture().cursor?.cell;

/** The registers of Fig. 4 that a layout stands for. */
export function setupOf(layout: string) {
  const setup = { TCN: [], GRP: [], ALT: [] };
  for (const [, gap, tone] of layout.matchAll(/(\+?)(←|\d+)/g)) {
    setup.TCN.push(tone === '←' ? setup.TCN.at(-1) : Number(tone));
    setup.GRP.push(Number(tone === '←'));
    setup.ALT.push(Number(gap === '+'));
  }
  return setup;
}

export function setupIn(module: Player) {
  return { TCN: module.peek('TCN', 8), GRP: module.peek('GRP', 8), ALT: module.peek('ALT', 8) };
}

const TONE_SIZE = 64;

/** What TPMEM(tone) should hold. */
export const toneBytes = (tone: number) => [...encodeVoice(VOICE_BANK[tone - 1])];

/** TPBUF(channel). */
export const toneBuffer = (module: Player, channel: number) =>
  module.peek('TPBUF', TONE_SIZE * channel).slice(-TONE_SIZE);

/** Channel 1.5 is the gap between 1 and 2. */
export function moveTo(module: Player, channel: number) {
  const steps = 2 * (channel - 1) - module.peek('CSR')[0];
  module.tap(...Array(Math.abs(steps)).fill(steps < 0 ? 'LEFT' : 'RIGHT'));
}

export function type(module: Player, digits: string | number) {
  module.tap(...[...String(digits)].map((digit) => `KEY${digit}`));
}

/** Switches on, and enters a layout on the panel from left to right. */
export function entered(layout: string) {
  const module = powerOn('tone-module');
  const { TCN, GRP, ALT } = setupOf(layout);
  for (const channel of CHANNELS) {
    if (ALT[channel - 1]) {
      moveTo(module, channel - 0.5);
      module.tap('ALT');
    }
    if (!GRP[channel - 1]) {
      moveTo(module, channel);
      type(module, TCN[channel - 1]);
    }
  }
  return module;
}

export function readPreset(module: Player, preset: number) {
  module.tap('PSR', `KEY${preset}`);
}

export function writePreset(module: Player, preset: number) {
  module.tap('PSR');
  module.do('press PSW');
  module.tap(`KEY${preset}`);
  module.do('release PSW');
}

export function powerOnWithBattery(battery: Uint8Array) {
  const machine = newMachine('tone-module');
  machine.board.batteryRam.set(battery);
  return new Player(machine);
}

export function setKnob(module: Player, knob: string, value: number | string) {
  module.do(`set ${knob} ${value}`);
  module.wait(10);
}

/** Presses keys one after another, and returns for each the channels that sounded it. */
export function press(module: Player, ...keys: number[]) {
  return keys.map((key) => {
    const before = module.notes.length;
    module.do(`down ${key}`);
    module.wait(5);
    return channelsOf(module.notes.slice(before).filter((note) => note.key === key));
  });
}

export function lift(module: Player, ...keys: number[]) {
  for (const key of keys) {
    module.do(`up ${key}`);
    module.wait(5);
  }
}

/** Likewise, but lets each key go before the next. */
export function play(module: Player, ...keys: number[]) {
  return keys.map((key) => {
    const [channels] = press(module, key);
    lift(module, key);
    return channels;
  });
}

/** Starts bytes down the wire, with no time passing. */
export const feed = (module: Player, bytes: number[]) => module.do(`midi ${hexBytes(bytes)}`);
