/**
 * Gives a chart the inputs that the firmware had. A switch can move while a box runs, so an input counts as it was
 * when the firmware sampled it in that box. If the firmware did not, it counts as it is now: a ROM cannot hide a
 * press from the chart by not looking.
 */
import { mapPorts, portAddress } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { sourceBit } from '../../chips/interrupt-controller.ts';
import { UartStatus } from '../../chips/midi-uart.ts';
import { closedContacts, type SwitchMatrix } from '../../chips/switch-matrix.ts';
import type { ChartInputPort } from '../chart.ts';

const SWITCH_SAMPLE = portAddress('SWITCH_SAMPLE');
const KEYBOARD_SAMPLE = portAddress('KEYBOARD_SAMPLE');
const KNOB_SAMPLE = portAddress('KNOB_SAMPLE');
const TEMPO_PHASE = portAddress('TEMPO_PHASE');
const IRQ_PENDING = portAddress('IRQ_PENDING');
const MIDI_DATA = portAddress('MIDI_DATA');
const MIDI_STATUS = portAddress('MIDI_STATUS');

/** Knobs and the expansion's inputs are noted under numbers past the last port. */
const FIRST_KNOB = 0x100;
const FIRST_EXPANSION_INPUT = 0x200;

/** What the firmware has sampled in one box, as pairs of a port and a value. */
export type Samples = number[];

export class ChartInputs implements ChartInputPort {
  private readonly switches: ClosedContacts<string>;
  private readonly keys: ClosedContacts<number>;
  /** By port. */
  private readonly expansionSockets: ReadonlyMap<number, string>;

  constructor(
    private readonly machine: Machine,
    private readonly memory: Uint8Array,
    private readonly samples: () => Samples,
  ) {
    const { chips } = machine.board;
    this.switches = new ClosedContacts(chips.switches, (contact) => machine.wiring.switches[contact]);
    this.keys = new ClosedContacts(chips.keyboard, (contact) => contact);
    const ports = mapPorts(machine.wiring.expansion?.sockets ?? {}).filter(({ access }) => access !== 'read');
    this.expansionSockets = new Map(ports.map(({ address, socket }) => [address, socket]));
  }

  noticeRead(port: number, value: number): void {
    if (port === TEMPO_PHASE || port === IRQ_PENDING || port === MIDI_DATA || port === MIDI_STATUS)
      this.note(port, value);
  }

  noticeWrite(port: number, value: number, t: number): void {
    const { chips, expansion } = this.machine.board;
    if (port === SWITCH_SAMPLE || port === KEYBOARD_SAMPLE) this.note(port, 0);
    if (port === KNOB_SAMPLE) this.note(FIRST_KNOB + value, chips.knobs.state.positions[value]);
    if (expansion === undefined) return;
    const socket = this.expansionSockets.get(port);
    if (socket === undefined) return;
    const input = expansion.inputLatchedBy(socket, value);
    this.note(FIRST_EXPANSION_INPUT + input, expansion.input(input, t));
  }

  switchesDown(): readonly string[] {
    return this.switches.list(this.sampled(SWITCH_SAMPLE) !== undefined);
  }

  keysDown(): readonly number[] {
    return this.keys.list(this.sampled(KEYBOARD_SAMPLE) !== undefined);
  }

  expansionInput(input: number): number {
    const { board, now } = this.machine;
    if (board.expansion === undefined) throw new RangeError('the charts read an expansion, and none is fitted');
    return this.sampled(FIRST_EXPANSION_INPUT + input) ?? board.expansion.input(input, now);
  }

  knob(name: string): number {
    const knob = this.machine.wiring.knobs.findIndex((candidate) => candidate.name === name);
    return this.sampled(FIRST_KNOB + knob) ?? this.machine.board.chips.knobs.state.positions[knob];
  }

  tempoPhase(): number {
    return (this.sampled(TEMPO_PHASE) ?? this.machine.board.chips.tempoTimer.read(0, this.machine.now)) / 256;
  }

  isInterruptWaiting(source: string): boolean {
    const pending = this.sampled(IRQ_PENDING) ?? this.machine.board.chips.interrupts.state.pending;
    return (pending & sourceBit(source)) !== 0;
  }

  midiByte(): number {
    return this.sampled(MIDI_DATA) ?? this.machine.board.chips.uart.state.received;
  }

  hasRoomToSend(): boolean {
    const status = this.sampled(MIDI_STATUS);
    return status === undefined ? this.machine.board.chips.uart.hasRoomToSend : (status & UartStatus.RoomToSend) !== 0;
  }

  rom(address: number): number {
    return this.memory[address];
  }

  private note(port: number, value: number): void {
    const samples = this.samples();
    const place = placeOf(port, samples);
    samples[place] = port;
    samples[place + 1] = value;
  }

  private sampled(port: number): number | undefined {
    const samples = this.samples();
    return samples.at(placeOf(port, samples) + 1);
  }
}

function placeOf(port: number, samples: Samples): number {
  let place = 0;
  while (place < samples.length && samples[place] !== port) place += 2;
  return place;
}

/** Lists a matrix's closed contacts, and gives the same list again while none moves. */
class ClosedContacts<Name> {
  private readonly rows: Uint8Array;
  private names: readonly Name[] = [];

  constructor(
    private readonly matrix: SwitchMatrix,
    private readonly nameOf: (contact: number) => Name,
  ) {
    this.rows = new Uint8Array(matrix.state.contacts.length);
  }

  list(asSampled: boolean): readonly Name[] {
    const rows = asSampled ? this.matrix.state.sampled : this.matrix.state.contacts;
    let row = 0;
    while (row < rows.length && rows[row] === this.rows[row]) row++;
    if (row === rows.length) return this.names;
    this.rows.set(rows);
    this.names = closedContacts(rows).map(this.nameOf);
    return this.names;
  }
}
