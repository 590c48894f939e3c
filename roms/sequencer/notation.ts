/** Turns a style's bars into the hits that the firmware plays. */

import { InputError } from '../../emulator/base/input-error.ts';
import { type DrumName, instrumentCode, SOUNDS } from '../drums/names.ts';
import { VOLUMES } from '../drums/volumes.ts';
import { drumChannel } from './drum-map.ts';
import { DEGREES } from './harmony.ts';
import { PARTS, type PartName, type Style, type StyleBar } from './style.ts';

export interface Hit {
  readonly line: DrumName | PartName;
  readonly clock: number;
  /** A bit for each tone channel, or a drum's channel number. */
  readonly channels: number;
  /** A degree's number, or a drum's instrument code. */
  readonly sound: number;
  readonly velocity: number;
  /** In clocks; 0 for a drum. */
  readonly gate: number;
}

export interface ParsedBar {
  readonly name: string;
  readonly hits: readonly Hit[];
}

type Dynamic = 'accent' | 'normal' | 'soft';
type Fault = (reason: string) => InputError;

interface Stroke {
  readonly dynamic: Dynamic;
  readonly degrees: readonly number[];
}

interface TimedStroke extends Stroke {
  readonly clock: number;
  /** The clocks at which its last step begins and ends. */
  readonly lastStep: readonly [from: number, to: number];
}

const BAR_CLOCKS = 32;
const STEP_COUNTS = [4, 8, 12, 16, 32];
const BAR_NAMES = ['main 1', 'main 2', 'fill 1', 'fill 2', 'fill 3', 'ending 1', 'ending 2'];

const MARKS: Readonly<Record<string, Dynamic>> = { X: 'accent', x: 'normal', o: 'soft' };
const NOTE_VELOCITIES: Readonly<Record<Dynamic, number>> = { accent: 104, normal: 88, soft: 70 };
const DRUM_STRENGTHS: Readonly<Record<Dynamic, number>> = { accent: 1, normal: 0.78, soft: 0.45 };

/** For each note that a part can play at once, the tone channels that sound it. */
const CHANNEL_BITS: Readonly<Record<PartName, readonly number[]>> = {
  bass: [0b0000_0001],
  chord: [0b0001_1110],
  riff: [0b0010_0000, 0b0100_0000, 0b1000_0000],
};

/** The seven bars in the ROM's order, each with its hits in the order of their clocks. */
export function parseStyle(style: Style): ParsedBar[] {
  return [...style.main, ...style.fills, ...style.ending].map((bar, index) => {
    const name = BAR_NAMES[index];
    return { name, hits: parseBar(style, name, bar) };
  });
}

function parseBar(style: Style, name: string, bar: StyleBar): Hit[] {
  const hits: Hit[] = [];
  for (const [line, text] of Object.entries(bar)) {
    const fault: Fault = (reason) => new InputError(`style ${style.title}`, `${name}, ${line}`, reason);
    const part = PARTS.find((known) => known === line);
    const drum = SOUNDS.find((known) => known === line);
    if (part !== undefined) hits.push(...partHits(style, part, text, fault));
    else if (drum !== undefined) hits.push(...drumHits(style, drum, text, hits, fault));
    else throw fault(`is neither a drum nor one of ${PARTS.join(', ')}`);
  }
  return hits.sort((a, b) => a.clock - b.clock);
}

function drumHits(style: Style, drum: DrumName, text: string, others: readonly Hit[], fault: Fault): Hit[] {
  const channels = drumChannel(drum);
  if (text.includes('-')) throw fault('has a "-", but a drum cannot be held');
  return strokesOf(style, characters(text), readMark, fault).map(({ clock, dynamic }) => {
    const rival = others.find((hit) => hit.gate === 0 && hit.clock === clock && hit.channels === channels);
    if (rival !== undefined) throw fault(`shares a drum channel with ${rival.line}, and both sound on clock ${clock}`);
    // The firmware doubles a velocity to make the volume.
    const velocity = Math.floor((VOLUMES[drum] / 2) * DRUM_STRENGTHS[dynamic] * style.drumLevel);
    return { line: drum, clock, channels, sound: instrumentCode(drum), velocity, gate: 0 };
  });
}

/** Notes take the part's channels in turn, so that each rings for as long as it can. */
function partHits(style: Style, part: PartName, text: string, fault: Fault): Hit[] {
  const bits = CHANNEL_BITS[part];
  const strokes =
    part === 'chord'
      ? strokesOf(style, characters(text), readMark, fault)
      : strokesOf(style, text.trim().split(/\s+/), readDegrees, fault);
  let turn = 0;
  return strokes.flatMap(({ clock, dynamic, degrees, lastStep: [from, to] }) => {
    if (degrees.length > bits.length) {
      throw fault(`has ${degrees.length} notes on clock ${clock}; this part plays ${bits.length} at once`);
    }
    // No note outlasts its bar, since any pattern may come next.
    const end = Math.min(BAR_CLOCKS, from + Math.max(1, Math.round((to - from) * style[part].gate)));
    const velocity = NOTE_VELOCITIES[dynamic];
    const gate = end - clock;
    return degrees.map((sound) => ({ line: part, clock, channels: bits[turn++ % bits.length], sound, velocity, gate }));
  });
}

function strokesOf(
  { swing }: Style,
  steps: readonly string[],
  read: (step: string, fault: Fault) => Stroke,
  fault: Fault,
): TimedStroke[] {
  if (!STEP_COUNTS.includes(steps.length)) {
    throw fault(`has ${steps.length} steps; a bar has one of ${STEP_COUNTS.join(', ')}`);
  }
  const isSwung = swing === true && steps.length === 8;
  const clockOf = (index: number): number =>
    Math.round((index * BAR_CLOCKS) / steps.length) + (isSwung ? index % 2 : 0);

  return steps.flatMap((step, index) => {
    const stepFault: Fault = (reason) => fault(`step ${index + 1} is "${step}"; ${reason}`);
    if (step === '-' && (steps[index - 1] ?? '.') === '.') throw stepFault('there is no note before it to hold');
    if (step === '.' || step === '-') return [];
    let last = index;
    while (steps[last + 1] === '-') last++;
    return { ...read(step, stepFault), clock: clockOf(index), lastStep: [clockOf(last), clockOf(last + 1)] as const };
  });
}

function characters(text: string): string[] {
  return [...text.replace(/\s/g, '')];
}

function readMark(step: string, fault: Fault): Stroke {
  const dynamic = MARKS[step];
  if (dynamic === undefined) throw fault('a stroke is "X", "x" or "o"');
  return { dynamic, degrees: [0] };
}

function readDegrees(step: string, fault: Fault): Stroke {
  const accented = /^>(.*)$/.exec(step)?.[1];
  const soft = /^\((.*)\)$/.exec(step)?.[1];
  const degrees = (accented ?? soft ?? step).split('+').map((degree) => DEGREES.indexOf(degree));
  if (degrees.includes(-1)) throw fault(`the degrees are ${DEGREES.join(' ')}`);
  if (accented !== undefined) return { dynamic: 'accent', degrees };
  return { dynamic: soft === undefined ? 'normal' : 'soft', degrees };
}
