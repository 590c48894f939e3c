/** Everything that the keyboard tone generator remembers. */
import { OPERATORS } from './algorithms.ts';
import { TONE_SIZE } from './tone-parameters.ts';

export const CHANNELS = 16;

/** What a channel is doing. */
export const IDLE = 0;
export const SOUNDING = 1;
export const DAMPING = 2;

export const FULL_VOLUME = 127;
export const BEND_CENTRE = 0x2000;
const POWER_ON_BEND_RANGE = 2;

export type FmState = ReturnType<typeof powerOnState>;

// biome-ignore lint/nursery/useExplicitReturnType: as in the other chips, the values declare the state's type.
export function powerOnState() {
  const channelBytes = (): Uint8Array => new Uint8Array(CHANNELS);
  const channelWords = (): Int32Array => new Int32Array(CHANNELS);
  const operatorWords = (): Int32Array => new Int32Array(CHANNELS * OPERATORS);
  return {
    /** The first time slot that has not run, counted from power-on. */
    nextSlot: 0,

    // The latches behind the ports.
    selected: 0,
    index: 0,
    keyLatch: 60,
    velocityLatch: 100,
    bendLatch: 0,
    masterVolume: FULL_VOLUME,

    // For each channel, what the firmware has set.
    parameters: new Uint8Array(CHANNELS * TONE_SIZE),
    key: channelBytes(),
    velocity: channelBytes(),
    keyed: channelBytes(),
    bend: channelWords().fill(BEND_CENTRE),
    bendRange: channelBytes().fill(POWER_ON_BEND_RANGE),
    level: channelBytes().fill(FULL_VOLUME),

    // For each channel, how far its note has come.
    mode: channelBytes(),
    /** A key-on is waiting for the channel to be idle. */
    waiting: channelBytes(),
    /** A write calls for a control step in the next slot. */
    changed: channelBytes(),
    /** The length of the present ramp in frames, and how many of them are left. */
    span: channelWords(),
    framesLeft: channelWords(),
    lfoPhase: channelWords(),
    lfoOnset: channelWords(),
    glide: channelWords(),

    // For each channel, what its time slot works from.
    algorithm: channelBytes(),
    feedback: channelBytes(),
    /** Operator 1's last two outputs. */
    lastOutput: channelWords(),
    olderOutput: channelWords(),
    /** The charge of the coupling capacitor. */
    charge: channelWords(),
    gain: channelWords(),
    gainSlope: channelWords(),

    // For each operator, at 4 × channel + operator: its envelope's counters, and what the time slot works from.
    risen: operatorWords(),
    decayed: operatorWords(),
    faded: operatorWords(),
    phase: operatorWords(),
    phaseStep: operatorWords(),
    attenuation: operatorWords(),
    attenuationSlope: operatorWords(),
  };
}
