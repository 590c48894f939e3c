/** How the CPU answers NMI and INT. The lengths are those of the Zilog manual's "CPU Response". */
import { MAIN_PAGE } from './instructions/main.ts';
import { Flag, Trail } from './registers.ts';
import type { Z80 } from './z80.ts';

const NMI_ADDRESS = 0x66;
const MODE_1_ADDRESS = 0x38;
const CALL_OPCODE = 0xcd;

/** 11 T-states. IFF2 keeps what IFF1 was, for RETN. */
export function acceptNmi(cpu: Z80): void {
  wake(cpu);
  cpu.nmiPending = false;
  cpu.iff1 = false;
  cpu.fetchInPlace();
  cpu.call(NMI_ADDRESS);
}

/** Mode 0 takes two T-states more than the supplied instruction, mode 1 takes 13, and mode 2 takes 19. */
export function acceptInterrupt(cpu: Z80): void {
  if (cpu.trail & Trail.ReadIff2) cpu.f &= ~Flag.ParityOverflow;
  wake(cpu);
  cpu.iff1 = cpu.iff2 = false;
  const supplied = cpu.acknowledge();
  if (cpu.interruptMode === 2) {
    cpu.push(cpu.pc);
    cpu.jump(cpu.readWord((cpu.i << 8) | supplied));
  } else if (cpu.interruptMode === 1) {
    cpu.call(MODE_1_ADDRESS);
  } else if (supplied === CALL_OPCODE) {
    cpu.call(cpu.readFromDevice() | (cpu.readFromDevice() << 8));
  } else {
    MAIN_PAGE[supplied](cpu);
  }
}

function wake(cpu: Z80): void {
  cpu.halted = false;
  cpu.previousTrail = cpu.trail;
  cpu.trail = 0;
}
