/**
 * One channel: the life of its note, and the control step that steers its time slots.
 *
 *   IDLE --key-on--> SOUNDING --carriers have died away--> IDLE
 *                        `--damp or key-on--> DAMPING --192 frames--> IDLE
 *
 * A damping channel takes no control steps, so it fades out on the values it had, whatever is written meanwhile. A
 * key-on waits for the fade to end. That is why firmware may damp, load a voice and key on without a pause or a click.
 */

import { clamp } from '../../base/numbers.ts';
import { SAMPLE_RATE } from '../clock.ts';
import { ALGORITHMS, OPERATORS } from './algorithms.ts';
import { Operator } from './operator.ts';
import { BEND_CENTRE, DAMPING, type FmState, FULL_VOLUME, IDLE, SOUNDING } from './state.ts';
import { CYCLE, FULL_SCALE, rate, SEMITONE, sine, TRAVEL } from './tables.ts';
import { FULL_GAIN, runSlots, SPENT_CHARGE } from './time-slot.ts';
import { LEVEL_STEP, TONE_SIZE, ToneParameters } from './tone-parameters.ts';

/** 4.1 ms: long enough not to click, too short to hear as a late note. */
const DAMP_FRAMES = 192;
/** The frames between control steps, once a note is under way. */
const FULL_SPAN = 32;
/** A jump in volume is spread out like a damp. */
const STEEPEST_GAIN = Math.floor(FULL_GAIN / DAMP_FRAMES);
/** The LFO's phase step for a sixteenth of a hertz. */
const LFO_STEP = Math.round(CYCLE / 16 / SAMPLE_RATE);
/** The LFO's onset and the glide count to TRAVEL, and are read in this many parts. */
const PARTS = 1024;
const PART = TRAVEL / PARTS;

export class Channel {
  readonly tone: ToneParameters;
  readonly operators: readonly Operator[];

  /** @param index 0 to 15: the channel's slot in the frame, and its place in the state's arrays. */
  constructor(
    private readonly state: FmState,
    readonly index: number,
  ) {
    this.tone = new ToneParameters(state.parameters.subarray(index * TONE_SIZE, (index + 1) * TONE_SIZE));
    this.operators = this.tone.operators.map(
      (parameters, operator) => new Operator(state, index * OPERATORS + operator, this.tone, parameters),
    );
  }

  /** Fades out whatever sounds, and forgets a key-on that has not started. */
  damp(): void {
    const { state, index } = this;
    state.waiting[index] = 0;
    if (state.mode[index] !== SOUNDING) return;
    state.mode[index] = DAMPING;
    state.framesLeft[index] = DAMP_FRAMES;
    state.gainSlope[index] = (-state.gain[index] / DAMP_FRAMES) | 0;
    state.attenuationSlope.fill(0, index * OPERATORS, (index + 1) * OPERATORS);
  }

  /** Runs the channel's slot in each frame from `sums[from]` up to `sums[to]`. */
  run(sums: Int32Array, from: number, to: number): void {
    const { state, index } = this;
    const { mode, framesLeft } = state;
    for (let frame = from; frame < to; ) {
      if (mode[index] === IDLE) {
        if (!state.waiting[index]) return;
        this.start();
      }
      if (mode[index] === SOUNDING && (framesLeft[index] === 0 || state.changed[index])) this.controlStep();
      const frames = Math.min(framesLeft[index], to - frame);
      runSlots(state, index, sums, frame, frame + frames);
      frame += frames;
      framesLeft[index] -= frames;
      if (framesLeft[index] === 0 && (mode[index] === DAMPING || this.hasDiedAway())) mode[index] = IDLE;
    }
  }

  private start(): void {
    const { state, index } = this;
    state.mode[index] = SOUNDING;
    state.waiting[index] = 0;
    state.span[index] = 0;
    state.lfoPhase[index] = 0;
    state.lfoOnset[index] = 0;
    state.glide[index] = 0;
    state.lastOutput[index] = 0;
    state.olderOutput[index] = 0;
    state.charge[index] = 0;
    state.gain[index] = this.wantedGain();
    for (let i = 0; i < OPERATORS; i++) this.operators[i].restart();
  }

  /** Works out where the note will be at the end of the next span, and sets the slopes that lead there. */
  private controlStep(): void {
    const { state, index, tone } = this;
    // Even the shortest press is heard: a key-off counts only once the spans have grown to their full length.
    const released = !state.keyed[index] && state.span[index] === FULL_SPAN;
    // Spans start at one frame and double, because straight lines in decibels fit the foot of an attack badly.
    const span = clamp(2 * state.span[index], 1, FULL_SPAN);
    // Where a write cut the last span short, the counters have already run through the rest of it.
    const frames = span - state.framesLeft[index];
    state.span[index] = span;
    state.framesLeft[index] = span;
    state.changed[index] = 0;

    state.algorithm[index] = tone.algorithm;
    state.feedback[index] = tone.feedback;
    state.gainSlope[index] = clamp(((this.wantedGain() - state.gain[index]) / span) | 0, -STEEPEST_GAIN, STEEPEST_GAIN);

    state.glide[index] = Math.min(TRAVEL, state.glide[index] + frames * rate(tone.glideTime));
    state.lfoOnset[index] = Math.min(TRAVEL, state.lfoOnset[index] + frames * rate(tone.lfoOnset));
    state.lfoPhase[index] += frames * tone.lfoSpeed * LFO_STEP;
    const depth = (state.lfoOnset[index] / PART) | 0;
    const lfo = sine(state.lfoPhase[index], 0);
    // Both count in 32,768ths: the swing from −1 to 1, the dip from 0 to 1.
    const swing = (lfo * depth) >> 10;
    const dip = ((FULL_SCALE - lfo) * depth) >> 11;

    const key = state.key[index] + tone.transpose;
    const pitch = key * SEMITONE + tone.tune + this.bend() + this.glide() + ((swing * tone.vibrato) >> 15);
    const carrierTrim = trim(tone.volume, tone.tremolo, dip);
    const modulatorTrim = trim(tone.brightness, tone.wah, dip);
    const { heard } = ALGORITHMS[tone.algorithm];
    for (let i = 0; i < OPERATORS; i++) {
      const operator = this.operators[i];
      operator.envelope.advance(frames, key, released);
      operator.tune(pitch);
      operator.aim(span, key, state.velocity[index], heard[i] ? carrierTrim : modulatorTrim);
    }
  }

  private bend(): number {
    const { state, index } = this;
    return (((state.bend[index] - BEND_CENTRE) * state.bendRange[index] * SEMITONE) / BEND_CENTRE) | 0;
  }

  private glide(): number {
    const partsLeft = PARTS - ((this.state.glide[this.index] / PART) | 0);
    return ((this.tone.glide * (SEMITONE / 8) * partsLeft) / PARTS) | 0;
  }

  /** Channel level and master volume each follow a square law, as MIDI's volume does. */
  private wantedGain(): number {
    const volume = this.state.level[this.index] * this.state.masterVolume;
    return ((volume * volume * FULL_GAIN) / (FULL_VOLUME * FULL_VOLUME * FULL_VOLUME * FULL_VOLUME)) | 0;
  }

  private hasDiedAway(): boolean {
    const { state, index } = this;
    const { heard } = ALGORITHMS[state.algorithm[index]];
    for (let i = 0; i < OPERATORS; i++) {
      if (heard[i] && !this.operators[i].envelope.finished) return false;
    }
    return Math.abs(state.charge[index]) < SPENT_CHARGE;
  }
}

/** The attenuation from a boost in level steps, and from the LFO's dip at a depth in quarter steps. */
function trim(boost: number, depth: number, dip: number): number {
  return ((depth * (LEVEL_STEP / 4) * dip) >> 15) - boost * LEVEL_STEP;
}
