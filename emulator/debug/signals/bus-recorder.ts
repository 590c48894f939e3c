import type { Machine } from '../../board/machine.ts';
import { Cycle } from '../../z80/bus.ts';
import { type DisassembledInstruction, disassembleAt } from '../../z80/disassembler.ts';
import { eachInstruction } from '../history/replay.ts';
import type { BusCycle } from './strobes.ts';
import { SignalTrack } from './track.ts';

/** Notes each machine cycle of a machine, and the instruction that it belongs to. */
export class BusRecorder {
  readonly cycles: BusCycle[] = [];
  readonly instructions = new SignalTrack();
  readonly detach: () => void;

  private readonly known = new Map<number, DisassembledInstruction>();
  private cyclesInInstruction = 0;
  private text = '';

  constructor(
    private readonly machine: Machine,
    private readonly nameOf?: (address: number) => string | undefined,
  ) {
    const detachers = [
      eachInstruction(machine, (source) => this.start(source === null ? this.nextText() : `${source} interrupt`)),
      machine.board.probes.attach({ cycle: (...cycle): void => this.note(...cycle) }),
    ];
    this.detach = (): void => {
      for (const detach of detachers) detach();
    };
  }

  /** Keeps the cycle that `t` lies in. */
  forgetBefore(t: number): void {
    const count = this.cycles.findLastIndex((cycle) => cycle.t <= t);
    this.cycles.splice(0, Math.max(0, count));
  }

  private start(text: string): void {
    this.text = text;
    this.cyclesInInstruction = 0;
  }

  private note(kind: Cycle, given: number, data: number, t: number, length: number): void {
    const { cpu } = this.machine.board;
    const previous = this.cycles[this.cycles.length - 1];
    if (kind === Cycle.Stretch) {
      previous.length += length;
      return;
    }
    if (cpu.halted) this.start('halted');
    if (this.cyclesInInstruction === 0) this.instructions.begin(t, this.text);
    // While the CPU works inside, its address pins keep what they had.
    const address = kind === Cycle.Internal ? previous.refreshAddress : given;
    const refreshAddress = kind === Cycle.Fetch || kind === Cycle.Acknowledge ? (cpu.i << 8) | cpu.r : address;
    this.cycles.push({ t, kind, number: ++this.cyclesInInstruction, address, refreshAddress, data, length });
  }

  private nextText(): string {
    const { cpu, memory } = this.machine.board;
    let instruction = this.known.get(cpu.pc);
    if (!instruction?.bytes.every((byte, offset) => memory[(cpu.pc + offset) & 0xffff] === byte)) {
      instruction = disassembleAt((address) => memory[address], cpu.pc, this.nameOf);
      this.known.set(cpu.pc, instruction);
    }
    return instruction.text;
  }
}
