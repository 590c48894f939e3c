import { portAddress } from '../../board/address-map.ts';
import type { Machine } from '../../board/machine.ts';
import { MidiWireParser } from '../../formats/midi/wire.ts';
import { MidiFileWriter } from '../../formats/midi/writer.ts';

/** Firmware restarts the tempo timer through this port where its music begins. */
const TEMPO_PHASE = portAddress('TEMPO_PHASE');

/** Records what MIDI OUT sends as a Standard MIDI File, whose beats are the tempo timer's. */
export class MidiOutRecorder {
  isEmpty = true;
  private readonly writer: MidiFileWriter;
  private readonly detach: () => void;
  private lastOutputAt: number;

  constructor(private readonly machine: Machine) {
    this.writer = new MidiFileWriter(machine.wiring.name);
    this.lastOutputAt = machine.now;
    const parser = new MidiWireParser((message) => this.writer.add(message));
    this.detach = machine.board.probes.attach({
      output: (port, _value, t): void => {
        this.followTempo();
        if (port === TEMPO_PHASE) this.writer.beginBar(t);
        this.lastOutputAt = t;
      },
      event: (event): void => {
        if (event.type !== 'midi-out') return;
        this.isEmpty = false;
        this.followTempo();
        parser.take(event.byte, event.t);
      },
    });
  }

  finish(): Uint8Array {
    this.detach();
    this.followTempo();
    return this.writer.finish(this.machine.now);
  }

  /** A probe hears of an output before the chip does, so a new tempo dates from the output before. */
  private followTempo(): void {
    this.writer.setTempo(this.machine.board.chips.tempoTimer.state.beatsPerMinute, this.lastOutputAt);
  }
}
