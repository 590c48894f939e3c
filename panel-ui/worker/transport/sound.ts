/**
 * What the loudspeaker gets. In real time it is the machine's own output. Sound cannot be slowed to a box a second, so
 * while the machine is slow or stopped it comes from an echo: a copy of the board, with its CPU halted, whose tone
 * generators get the same writes as the machine's and run on in real time.
 */
import { PORT_MAP } from '../../../emulator/board/address-map.ts';
import { Machine } from '../../../emulator/board/machine.ts';
import { captureState, restoreState } from '../../../emulator/board/machine-state.ts';
import { FRAME_T_STATES, SAMPLE_RATE } from '../../../emulator/chips/clock.ts';
import type { Debugger } from '../../../emulator/debug/debugger.ts';

const TONE_PORTS = new Set(
  PORT_MAP.filter(({ socket }) => socket === 'rhythmTones' || socket === 'keyboardTones').flatMap(
    ({ address, count }) => Array.from({ length: count }, (_, offset) => address + offset),
  ),
);
/** A held key would sound for as long as the machine stood still, so the echo fades this long after the last write. */
const ECHO_SAMPLES = 3 * SAMPLE_RATE;
const FADE_SAMPLES = SAMPLE_RATE / 2;
/** A change of source would click, so the jump is spread over a millisecond or two. */
const JUMP_DECAY = 0.98;

export class SoundOutput {
  private echo: Machine | undefined;
  private isEchoing = false;
  private echoTarget = 0;
  private echoLeft = 0;
  private heard: number[] = [];
  private detachMirror: (() => void) | undefined;
  private last = 0;
  private jump = 0;
  private hasSwitched = false;

  constructor(private readonly debug: Debugger) {
    debug.machine.listenToSamples((samples) => {
      if (!this.isEchoing) this.collect(samples);
    });
  }

  /** Call it before the machine next runs. */
  useEcho(isEchoing: boolean): void {
    if (isEchoing === this.isEchoing) return;
    this.isEchoing = isEchoing;
    this.detachMirror?.();
    this.hasSwitched = !isEchoing;
    if (!isEchoing) return;
    this.copyMachine();
    this.echoLeft = ECHO_SAMPLES;
    this.detachMirror = this.debug.machine.board.probes.attach({ output: (port, value) => this.mirror(port, value) });
  }

  /** After a move through the history. What was sounding at that moment stays unheard. */
  silence(): void {
    this.copyMachine().board.chips.rhythmTones.state.sounding.fill(0);
    this.heard = [];
    this.echoLeft = 0;
    this.hasSwitched = true;
  }

  /** Exactly `count` samples: what the machine has made since the last call, then the echo or silence. */
  take(count: number): Int16Array<ArrayBuffer> {
    const fromMachine = this.heard.length;
    if (this.isEchoing && this.echoLeft > 0 && count > fromMachine) {
      this.echoTarget += (count - fromMachine) * FRAME_T_STATES;
      this.echo?.runUntil(this.echoTarget);
      for (let index = fromMachine; index < this.heard.length; index++) {
        this.heard[index] *= Math.max(0, Math.min(1, this.echoLeft-- / FADE_SAMPLES));
      }
    }
    const samples = new Int16Array(count);
    samples.set(this.heard.splice(0, count));
    this.smooth(samples);
    return samples;
  }

  private smooth(samples: Int16Array): void {
    if (this.hasSwitched) this.jump = this.last - samples[0];
    this.hasSwitched = false;
    for (let index = 0; index < samples.length && Math.abs(this.jump) >= 1; index++) {
      samples[index] = Math.max(-0x8000, Math.min(0x7fff, samples[index] + this.jump));
      this.jump *= JUMP_DECAY;
    }
    this.last = samples[samples.length - 1];
  }

  private collect(samples: Int16Array): void {
    for (const sample of samples) this.heard.push(sample);
  }

  private copyMachine(): Machine {
    const { machine } = this.debug;
    if (this.echo === undefined) {
      this.echo = new Machine(machine.wiring, machine.roms, machine.settings);
      this.echo.listenToSamples((samples) => this.collect(samples));
    }
    restoreState(this.echo, captureState(machine));
    Object.assign(this.echo.board.cpu, { halted: true, iff1: false });
    this.echoTarget = machine.now - (machine.now % FRAME_T_STATES);
    return this.echo;
  }

  private mirror(port: number, value: number): void {
    if (this.debug.isSeeking || !TONE_PORTS.has(port)) return;
    this.echo?.board.output(port, value, this.echo.now);
    this.echoLeft = ECHO_SAMPLES;
  }
}
