/**
 * The board of JPH0646355B2 Fig. 1: a CPU, its memory and the chips on its bus, kept in step.
 *
 * The CPU leads. It runs until the next chip is due, and the chips catch up when that time comes or when the CPU
 * touches a port. Nothing depends on where a caller ends a run, so a run in slices equals the whole run.
 */

import type { Chip, TimedChip } from '../chips/chip.ts';
import { FRAME_T_STATES, NEVER } from '../chips/clock.ts';
import type { ExpansionBoard } from '../chips/expansion.ts';
import { MIXER_FRAMES } from '../chips/mixer.ts';
import type { Settings } from '../chips/option-switches.ts';
import type { TraceEvent } from '../chips/trace.ts';
import { ADDRESS_SPACE, type Bus } from '../z80/bus.ts';
import { Z80 } from '../z80/z80.ts';
import { fittedSockets, MEMORY_MAP } from './address-map.ts';
import { type ChipSet, fitChips } from './chip-set.ts';
import { PortDecoder } from './port-decoder.ts';
import { Probes } from './probes.ts';
import type { RomSet, Wiring } from './wiring.ts';

const ERASED_ROM = 0xff;

export class Board implements Bus {
  readonly memory = new Uint8Array(ADDRESS_SPACE);
  readonly batteryRam = this.memory.subarray(MEMORY_MAP.BATTERY_RAM.start);
  readonly cpu: Z80 = new Z80(this.memory, this, MEMORY_MAP.WORK_RAM.start);
  readonly probes = new Probes(this.cpu);
  readonly chips: ChipSet;
  readonly expansion: ExpansionBoard | undefined;
  /** The board's chips and then the expansion's, by name. */
  readonly allChips: Readonly<Record<string, Chip>>;
  /** A probe has ended the last run. */
  isStopping = false;

  private readonly ports: PortDecoder;
  private readonly timedChips: readonly TimedChip[];
  private readonly timedStates: readonly { due: number }[];
  private nextDue = NEVER;

  constructor(wiring: Wiring, roms: Pick<RomSet, 'program' | 'waves'>, settings: Settings) {
    this.memory.subarray(0, MEMORY_MAP.ROM.size).fill(ERASED_ROM).set(roms.program);
    const report = (event: TraceEvent): void => this.report(event);
    const driveInterruptLine = (active: boolean): void => this.cpu.setInterruptLine(active);
    this.chips = fitChips(wiring, settings, roms.waves, driveInterruptLine, report, this.probes);
    const { interrupts, rhythmTones, uart, tempoTimer, rollTimer, truncateTimer } = this.chips;
    this.expansion = wiring.expansion?.plugIn({ interrupts, rhythmTones, report, testPoints: this.probes });
    for (const { name, initial } of wiring.knobs) this.expansion?.setKnob(name, initial, 0);
    this.allChips = { ...this.chips, ...this.expansion?.chips };
    this.ports = new PortDecoder(this.allChips, fittedSockets(wiring));
    this.timedChips = [uart, tempoTimer, rollTimer, truncateTimer, ...(this.expansion?.timedChips ?? [])];
    this.timedStates = this.timedChips.map((chip) => chip.state);
  }

  /** Runs to the first instruction boundary at or after `t`. */
  runUntil(t: number): void {
    const { cpu } = this;
    this.isStopping = false;
    this.findNextDue();
    do {
      const mixerFull = (this.chips.mixer.state.firstFrame + MIXER_FRAMES) * FRAME_T_STATES;
      this.fireDueChips(cpu.now);
      while (cpu.now < Math.min(t, mixerFull) && !this.isStopping) {
        cpu.runUntil(Math.min(t, mixerFull, this.nextDue));
        this.fireDueChips(cpu.now);
      }
      this.closeFrames();
    } while (cpu.now < t && !this.isStopping);
    cpu.announce();
  }

  /** For probes: ends the run before another instruction starts. */
  stop(): void {
    this.isStopping = true;
    this.cpu.stopBy(0);
  }

  report(event: TraceEvent): void {
    this.probes.hooks.event?.(event);
  }

  input(port: number, t: number): number {
    this.fireDueChips(t);
    const value = this.ports.read(port & 0xff, t);
    this.probes.hooks.input?.(port & 0xff, value, t);
    return value;
  }

  output(port: number, value: number, t: number): void {
    this.fireDueChips(t);
    this.probes.hooks.output?.(port & 0xff, value, t);
    this.ports.write(port & 0xff, value, t);
    this.findNextDue();
    this.cpu.stopBy(this.nextDue);
  }

  acknowledge(t: number): number {
    return this.chips.interrupts.acknowledge(t);
  }

  returnFromInterrupt(): void {
    this.probes.hooks.returnFromInterrupt?.();
  }

  private fireDueChips(t: number): void {
    while (this.nextDue <= t) {
      this.timedChips.find((chip) => chip.state.due === this.nextDue)?.fire();
      this.findNextDue();
    }
  }

  private findNextDue(): void {
    let due = NEVER;
    for (const state of this.timedStates) due = Math.min(due, state.due);
    this.nextDue = due;
  }

  private closeFrames(): void {
    const { now } = this.cpu;
    this.chips.rhythmTones.catchUp(now);
    this.chips.keyboardTones.catchUp(now);
    const samples = this.chips.mixer.close(Math.floor(now / FRAME_T_STATES));
    if (samples.length > 0) this.probes.hooks.samples?.(samples);
  }
}
