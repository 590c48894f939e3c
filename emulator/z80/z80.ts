/**
 * The NMOS Z80.
 *
 *   pins   INT (`setInterruptLine`), NMI (`triggerNmi`), RESET (a new CPU), and the buses, as `Bus` and `memory`
 *   time   `now` counts T-states. Whole instructions run, and each bus cycle within one has its own stamp.
 *
 * This file is the chip's frame: bus cycles and the run loop. instructions/main.ts lists what each opcode does.
 *
 * Departures from the Zilog manual: there are no WAIT and BUSRQ pins, since nothing on the board drives them; and
 * of the instructions longer than a byte, a device in interrupt mode 0 can supply only CALL nn.
 */
import { type Bus, Cycle, type CycleObserver, type ExecutionHooks } from './bus.ts';
import { Prefix } from './instructions/instruction.ts';
import { MAIN_PAGE } from './instructions/main.ts';
import { acceptInterrupt, acceptNmi } from './interrupts.ts';
import { Registers, Trail } from './registers.ts';

/** Keeps `remaining` a small integer, which JavaScript engines hold unboxed. */
const LONGEST_BURST = 1 << 24;

/** IORQ and the strobe are both low in the third T-state of a port cycle. */
const PORT_TRANSFER_OFFSET = 2;

export class Z80 extends Registers {
  // RESET clears PC, I, R and the interrupt state.
  pc = 0;
  /** The hidden address latch, also called MEMPTR. It shows in flags 3 and 5 after BIT n,(HL). */
  wz = 0;
  i = 0;
  iff1 = false;
  iff2 = false;
  interruptMode = 0;
  halted = false;
  interruptLine = false;
  nmiPending = false;
  /** `Trail` bits of the running instruction and of the one before it. */
  trail = 0;
  previousTrail = 0;

  observer: CycleObserver | null = null;
  executionHooks: ExecutionHooks | null = null;

  /** Only the low seven bits of R count, so bit 7 is kept apart. */
  private refreshCount = 0;
  private refreshBit7 = 0;

  // A burst is a run of instructions with no check for interrupts between them. Its one counter is also the clock.
  private burstEnd = 0;
  private remaining = 0;
  private deadline = 0;
  private announcedAt = -1;

  // Only declared, because an engine keeps checking the type of a field that began as `undefined`.
  declare readonly memory: Uint8Array;
  declare readonly bus: Bus;
  declare private readonly ramStart: number;

  /** @param ramStart Writes below this address reach the bus but change nothing. */
  constructor(memory: Uint8Array, bus: Bus, ramStart = 0) {
    super();
    this.memory = memory;
    this.bus = bus;
    this.ramStart = ramStart;
  }

  get now(): number {
    return this.burstEnd - this.remaining;
  }

  /** For restoring a saved state, whose instruction has been announced already. */
  set now(t: number) {
    this.burstEnd = this.announcedAt = t;
    this.remaining = 0;
  }

  get r(): number {
    return this.refreshBit7 | (this.refreshCount & 0x7f);
  }

  set r(value: number) {
    this.refreshCount = value & 0x7f;
    this.refreshBit7 = value & 0x80;
  }

  /** False while the CPU is halted, or if its next step is to take an interrupt. */
  get isAboutToExecute(): boolean {
    return !this.halted && !this.acceptsNmi() && !this.acceptsInterrupt();
  }

  /** Runs whole instructions until `deadline` is reached or passed. */
  runUntil(deadline: number): void {
    this.deadline = deadline;
    while (this.now < this.deadline) {
      if (this.acceptsNmi()) acceptNmi(this);
      else if (this.acceptsInterrupt()) acceptInterrupt(this);
      else this.runBurst();
    }
  }

  /** Runs one instruction, or takes one interrupt. */
  step(): void {
    this.runUntil(this.now + 1);
  }

  /** Brings the deadline of the present run forward. */
  stopBy(t: number): void {
    if (t >= this.deadline) return;
    this.deadline = t;
    this.endBurst();
  }

  setInterruptLine(active: boolean): void {
    this.interruptLine = active;
    this.noticeInterruptLine();
  }

  triggerNmi(): void {
    this.nmiPending = true;
    this.endBurst();
  }

  /** Calls the execution hooks for the next instruction now, rather than when the next run starts. */
  announce(): void {
    if (this.executionHooks === null || !this.isAboutToExecute) return;
    if (this.executionHooks.marks[this.pc] !== 0) this.callHook(this.executionHooks);
  }

  noticeInterruptLine(): void {
    if (this.interruptLine) this.endBurst();
  }

  endBurst(): void {
    this.burstEnd -= this.remaining;
    this.remaining = 0;
  }

  private acceptsNmi(): boolean {
    return this.nmiPending && (this.trail & Trail.Prefix) === 0;
  }

  private acceptsInterrupt(): boolean {
    return this.interruptLine && this.iff1 && (this.trail & Trail.HoldsInt) === 0;
  }

  private runBurst(): void {
    const start = this.now;
    const isHoldingRequest = this.nmiPending || (this.interruptLine && this.iff1);
    this.remaining = isHoldingRequest ? 1 : Math.min(Math.ceil(this.deadline - start), LONGEST_BURST) | 0;
    this.burstEnd = start + this.remaining;
    if (this.halted) this.sleep();
    else if (this.executionHooks === null) this.runWithoutHooks();
    else this.runWithHooks(this.executionHooks);
  }

  private runWithoutHooks(): void {
    while (this.remaining > 0) this.execute();
  }

  private runWithHooks(executionHooks: ExecutionHooks): void {
    const { marks } = executionHooks;
    while (this.remaining > 0) {
      if (marks[this.pc] !== 0) this.callHook(executionHooks);
      if (this.remaining > 0) this.execute();
    }
  }

  private callHook(executionHooks: ExecutionHooks): void {
    if (this.announcedAt === this.now) return;
    this.announcedAt = this.now;
    executionHooks.reach(this.pc);
  }

  private execute(): void {
    this.previousTrail = this.trail;
    this.trail = 0;
    MAIN_PAGE[this.fetchOpcode()](this);
  }

  /**
   * Starts the next instruction if it is ED `opcode` and the burst has not ended, as `execute` would. It spares each
   * round of a block instruction two calls through the tables.
   */
  fetchAgain(opcode: number): boolean {
    if (this.remaining <= 0 || this.executionHooks !== null) return false;
    if (this.memory[this.pc] !== Prefix.Extended || this.memory[(this.pc + 1) & 0xffff] !== opcode) return false;
    this.fetchOpcode();
    this.fetchOpcode();
    return true;
  }

  /** A halted CPU fetches the byte after HALT again and again, and ignores it. */
  private sleep(): void {
    if (this.observer === null) {
      const fetches = (this.remaining + 3) >> 2;
      this.refreshCount = (this.refreshCount + fetches) & 0x7f;
      this.remaining -= fetches * 4;
    }
    while (this.remaining > 0) this.fetchInPlace();
  }

  // Bus cycles

  fetchInPlace(): number {
    const opcode = this.memory[this.pc];
    if (this.observer !== null) this.report(Cycle.Fetch, this.pc, opcode, 4);
    this.refreshCount = (this.refreshCount + 1) & 0x7f;
    this.remaining -= 4;
    return opcode;
  }

  fetchOpcode(): number {
    const opcode = this.fetchInPlace();
    this.pc = (this.pc + 1) & 0xffff;
    return opcode;
  }

  read(address: number): number {
    const value = this.memory[address];
    if (this.observer !== null) this.report(Cycle.Read, address, value, 3);
    this.remaining -= 3;
    return value;
  }

  write(address: number, value: number): void {
    if (this.observer !== null) this.report(Cycle.Write, address, value, 3);
    if (address >= this.ramStart) this.memory[address] = value;
    this.remaining -= 3;
  }

  input(port: number): number {
    const value = this.bus.input(port, this.now + PORT_TRANSFER_OFFSET);
    if (this.observer !== null) this.report(Cycle.In, port, value, 4);
    this.remaining -= 4;
    return value;
  }

  output(port: number, value: number): void {
    if (this.observer !== null) this.report(Cycle.Out, port, value, 4);
    this.bus.output(port, value, this.now + PORT_TRANSFER_OFFSET);
    this.remaining -= 4;
  }

  acknowledge(): number {
    const value = this.bus.acknowledge(this.now);
    this.report(Cycle.Acknowledge, this.pc, value, 6);
    this.refreshCount = (this.refreshCount + 1) & 0x7f;
    this.remaining -= 6;
    return value;
  }

  /** A read cycle that the interrupting device answers in memory's place. */
  readFromDevice(): number {
    const value = this.bus.acknowledge(this.now);
    this.report(Cycle.Read, this.pc, value, 3);
    this.remaining -= 3;
    return value;
  }

  internal(length: number): void {
    if (this.observer !== null) this.report(Cycle.Internal, 0, 0, length);
    this.remaining -= length;
  }

  stretch(length: number): void {
    if (this.observer !== null) this.report(Cycle.Stretch, 0, 0, length);
    this.remaining -= length;
  }

  private report(kind: Cycle, address: number, data: number, length: number): void {
    this.observer?.(kind, address, data, this.now, length);
  }

  // Steps that many instructions share

  nextByte(): number {
    const address = this.pc;
    this.pc = (address + 1) & 0xffff;
    return this.read(address);
  }

  nextWord(): number {
    const address = this.pc;
    this.pc = (address + 2) & 0xffff;
    return this.readTwo(address);
  }

  nextDisplacement(): number {
    return (this.nextByte() << 24) >> 24;
  }

  /** IX+d or IY+d. */
  nextIndexedAddress(): number {
    this.wz = (this.xy + this.nextDisplacement()) & 0xffff;
    return this.wz;
  }

  readWord(address: number): number {
    this.wz = (address + 1) & 0xffff;
    return this.readTwo(address);
  }

  writeWord(address: number, value: number): void {
    this.wz = (address + 1) & 0xffff;
    this.write(address, value & 0xff);
    this.write(this.wz, value >> 8);
  }

  /** Every push starts with a T-state that counts SP down. */
  push(value: number): void {
    this.stretch(1);
    this.write((this.sp - 1) & 0xffff, value >> 8);
    this.sp = (this.sp - 2) & 0xffff;
    this.write(this.sp, value & 0xff);
  }

  pop(): number {
    const top = this.sp;
    this.sp = (top + 2) & 0xffff;
    return this.readTwo(top);
  }

  private readTwo(address: number): number {
    return this.read(address) | (this.read((address + 1) & 0xffff) << 8);
  }

  jump(address: number): void {
    this.pc = this.wz = address;
  }

  call(address: number): void {
    this.push(this.pc);
    this.jump(address);
  }

  setFlags(flags: number): void {
    this.f = this.trail = flags;
  }
}
