/**
 * The Z80's pins through each kind of machine cycle, to the half T-state, as in the timing diagrams of the Zilog
 * manual (UM0080, "Timing"). Each T-state is two letters: the clock high, then low.
 *
 * The manual fixes only the edge at which the CPU samples a byte. We show the byte for the T-state before that edge.
 */
import { Cycle } from '../../z80/bus.ts';

/** All are active low. */
export const STROBES = ['M1', 'MREQ', 'IORQ', 'RD', 'WR', 'RFSH'] as const;
export type Strobe = (typeof STROBES)[number];

/** A machine cycle, with any T-states that lengthen it. */
export interface BusCycle {
  readonly t: number;
  readonly kind: Cycle;
  /** Its place in its instruction, from 1. */
  readonly number: number;
  readonly address: number;
  /** The address from the third T-state of an M1 on, I and R; in other cycles, `address` again. */
  readonly refreshAddress: number;
  readonly data: number;
  length: number;
}

/** `x` marks a strobe that is active, or a byte on the data bus. */
type Diagram = { readonly [Row in 'states' | 'data' | Strobe]?: string };

// biome-ignore format: the T-states line up in columns
const DIAGRAMS: Readonly<Partial<Record<Cycle, Diagram>>> = {
  [Cycle.Fetch]: {
    states: 'T1 T2 T3 T4',
    M1:     'xx xx .. ..',
    MREQ:   '.x xx .x x.',
    RD:     '.x xx .. ..',
    RFSH:   '.. .. xx xx',
    data:   '.. xx .. ..',
  },
  [Cycle.Read]: {
    states: 'T1 T2 T3',
    MREQ:   '.x xx x.',
    RD:     '.x xx x.',
    data:   '.. .x x.',
  },
  [Cycle.Write]: {
    states: 'T1 T2 T3',
    MREQ:   '.x xx x.',
    WR:     '.. .x x.',
    data:   '.x xx xx',
  },
  [Cycle.In]: {
    states: 'T1 T2 TW T3',
    IORQ:   '.. xx xx x.',
    RD:     '.. xx xx x.',
    data:   '.. .. .x x.',
  },
  [Cycle.Out]: {
    states: 'T1 T2 TW T3',
    IORQ:   '.. xx xx x.',
    WR:     '.. xx xx x.',
    data:   '.x xx xx xx',
  },
  [Cycle.Acknowledge]: {
    states: 'T1 T2 TW TW T3 T4',
    M1:     'xx xx xx xx .. ..',
    MREQ:   '.. .. .. .. .x x.',
    IORQ:   '.. .. .x xx .. ..',
    RFSH:   '.. .. .. .. xx xx',
    data:   '.. .. .. xx .. ..',
  },
};

/** The bus during half a T-state. */
export interface HalfState {
  /** The level of each of `STROBES`, so 0 where it is active. */
  readonly levels: readonly number[];
  readonly hasData: boolean;
  readonly hasRefreshAddress: boolean;
}

const RESTING: HalfState = { levels: STROBES.map(() => 1), hasData: false, hasRefreshAddress: true };
const HALVES = Array.from({ length: Cycle.Stretch }, (_, kind) => halvesOf(DIAGRAMS[kind as Cycle]));

/** T-states from the start of an acknowledge cycle to the fall of IORQ. */
export const ACKNOWLEDGE_DELAY =
  HALVES[Cycle.Acknowledge].findIndex(({ levels }) => levels[STROBES.indexOf('IORQ')] === 0) / 2;

/** @param half Counts from 0 at the cycle's start. */
export function halfOf(cycle: BusCycle, half: number): HalfState {
  const halves = HALVES[cycle.kind];
  return half < halves.length ? halves[half] : RESTING;
}

export function addressIn(cycle: BusCycle, half: HalfState): number {
  return half.hasRefreshAddress ? cycle.refreshAddress : cycle.address;
}

export function dataIn(cycle: BusCycle, half: HalfState): number | null {
  return half.hasData ? cycle.data : null;
}

/** `T1`, `T2`, `TW`… for the T-state at `index` from 0. Wait states take no number. */
export function tStateName(kind: Cycle, index: number): string {
  const states = DIAGRAMS[kind]?.states?.split(' ') ?? [];
  return states[index] ?? `T${index + 1 - states.filter((state) => state === 'TW').length}`;
}

function halvesOf(diagram: Diagram = {}): HalfState[] {
  const letters = (row: keyof Diagram): string => diagram[row]?.replaceAll(' ', '') ?? '';
  return Array.from(letters('states'), (_, half) => ({
    levels: STROBES.map((strobe) => Number(letters(strobe)[half] !== 'x')),
    hasData: letters('data')[half] === 'x',
    hasRefreshAddress: letters('RFSH')[half] === 'x',
  }));
}
