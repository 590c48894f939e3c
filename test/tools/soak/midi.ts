/** Floods MIDI IN at wire speed while the panel is worked, and counts what the firmware made of both. */

import { grouped } from '../../../emulator/base/wording.ts';
import type { Machine } from '../../../emulator/board/machine.ts';
import { CLOCK_HZ, fromSeconds, T_STATES_PER_MS } from '../../../emulator/chips/clock.ts';
import { MIDI_BYTE_T_STATES } from '../../../emulator/chips/midi-uart.ts';
import { MidiWireParser, NOTE_ON } from '../../../emulator/formats/midi/wire.ts';
import { silenceAfter } from './day.ts';
import { allOf, type Finding } from './finding.ts';
import { type Flood, floodsOn } from './floods.ts';
import { FASTEST_TEMPO, type MidiTrial } from './midi-trials.ts';
import { ROUND, ROUTINES } from './routines.ts';
import { actionsOf, scheduleFrom } from './scheduling.ts';
import { watchClock } from './tempo-watch.ts';

/** About ten a second, and prime, so that the moves meet every part of a flood. */
const BETWEEN_MOVES = 600_011;
/** For the firmware to work off its queue. */
const CATCHING_UP = 200 * T_STATES_PER_MS;

/** Follows each byte from the cable to the firmware's parser. The queue between them could lose one with no overrun. */
class ByteWatch {
  sent = 0;
  private unread: number[] = [];
  private position = 0;
  private read = 0;
  private wrong = 0;
  private overruns = 0;
  private backlog = 0;

  constructor(private readonly machine: Machine) {
    const { memory, probes } = machine.board;
    const [queue, head, tail] = ['MIDI_QUEUE', 'QUEUE_HEAD', 'QUEUE_TAIL'].map((name) => machine.addressOf(name));
    probes.attach({
      addresses: [machine.addressOf('parse_midi_byte')],
      reach: (): void => {
        this.read++;
        if (memory[queue + memory[tail]] !== this.unread[this.position++]) this.wrong++;
        this.backlog = Math.max(this.backlog, (memory[head] - memory[tail]) & 0xff);
      },
      event: ({ type }): void => {
        if (type === 'overrun') this.overruns++;
      },
    });
  }

  send(bytes: readonly number[]): void {
    this.unread = this.unread.slice(this.position).concat(bytes);
    this.position = 0;
    this.sent += bytes.length;
    this.machine.perform({ kind: 'midi', bytes });
  }

  finding(): Finding {
    const { sent, read, wrong, overruns, backlog } = this;
    return {
      subject: 'bytes',
      holds: read === sent && wrong === 0 && overruns === 0,
      measured: `${grouped(read)} parsed of ${grouped(sent)}, ${grouped(wrong)} wrong, ${grouped(overruns)} overruns; ${backlog} queued at most`,
    };
  }
}

/** @param machine Switched on with the trial's settings, and not yet run. */
export function floodWithMidi(
  machine: Machine,
  trial: MidiTrial,
  seconds: number,
  floods: readonly Flood[] = Object.values(floodsOn(trial.midiChannel)),
): Finding[] {
  machine.schedule(actionsOf(machine, trial.opening));
  machine.runUntil(ROUND);

  const bytes = new ByteWatch(machine);
  const clock = trial.hasNoClock
    ? undefined
    : watchClock(ROUTINES[machine.wiring.name], (60 * CLOCK_HZ) / FASTEST_TEMPO);
  const counts = { noteOns: 0, sounded: 0, toSend: 0, sent: 0, moves: 0, missed: 0 };
  const midiOut = new MidiWireParser(({ bytes: [status] }) => {
    if ((status & 0xf0) === NOTE_ON) counts.sent++;
  });
  machine.listen((event) => {
    clock?.notice(event);
    if (trial.sounds?.isOne(event)) counts.sounded++;
    if (trial.sends?.(event)) counts.toSend++;
    if (event.type === 'midi-out') midiOut.take(event.byte, event.t);
  });

  const moves = trial.moves.map(([action, expected]) => actionsOf(machine, `0ms ${action}\n90ms expect ${expected}`));
  const start = machine.now;
  const wireFree = (): number => start + bytes.sent * MIDI_BYTE_T_STATES;
  for (let next = 0; machine.now < wireFree() || next === 0 || counts.moves % moves.length > 0; counts.moves++) {
    while (wireFree() < Math.min(start + fromSeconds(seconds), machine.now + 2 * BETWEEN_MOVES)) {
      const flood = floods[next++ % floods.length];
      bytes.send(flood.bytes);
      counts.noteOns += flood.noteOns;
    }
    scheduleFrom(machine, machine.now, moves[counts.moves % moves.length]);
    machine.runUntil(machine.now + BETWEEN_MOVES);
    counts.missed += machine.failures.size;
    machine.failures.clear();
  }
  machine.runUntil(machine.now + CATCHING_UP);

  const tempo = clock ? [clock.finding(machine.now)] : [];
  const end = silenceAfter(machine, trial.closing);
  const work = [
    allOf('moves on the panel', counts.moves - counts.missed, 'noticed', counts.moves),
    ...tempo,
    ...(trial.sounds ? [allOf('notes', counts.sounded / trial.sounds.each, 'heard', counts.noteOns)] : []),
    ...(trial.sends ? [allOf('notes to MIDI OUT', counts.sent, 'sent', counts.toSend)] : []),
  ];
  return [bytes.finding(), ...work.map((finding) => ({ ...finding, isKnownLimit: trial.overloads })), end];
}
