import { grouped } from '../../../emulator/base/wording.ts';
import { T_STATES_PER_MS, toSeconds } from '../../../emulator/chips/clock.ts';
import type { TraceEvent } from '../../../emulator/chips/trace.ts';
import { allOf, type Finding } from './finding.ts';
import { BEAT, LOWEST_MELODY_KEY, MELODY_NOTE_LENGTH, type Routine } from './routines.ts';

/** How much longer than it is written a note may last. */
const GRACE = 30 * T_STATES_PER_MS;

type NoteOn = Extract<TraceEvent, { type: 'note-on' }>;

/** Times every note, since a stuck one soon loses its channel to another and would not be found by waiting. */
export class NoteWatch {
  private readonly sounding = new Map<number, NoteOn>();
  private notes = 0;
  private melodyNotes = 0;
  private stuck = 0;
  private firstStuck: NoteOn | undefined;

  constructor(private readonly routine: Routine) {}

  notice(event: TraceEvent): void {
    if (event.type === 'note-on') {
      this.notes++;
      if (event.key >= LOWEST_MELODY_KEY) this.melodyNotes++;
      this.sounding.set(event.channel, event);
    } else if (event.type === 'note-off') {
      this.blameIfOverdue(this.sounding.get(event.channel), event.t);
      this.sounding.delete(event.channel);
    }
  }

  findings(now: number, melodyNotesPlayed: number): Finding[] {
    for (const note of this.sounding.values()) this.blameIfOverdue(note, now);
    const first = this.firstStuck;
    const example = first ? `, the first on key ${first.key} at ${toSeconds(first.t).toFixed(2)} s` : '';
    return [
      {
        subject: 'stuck notes',
        holds: this.stuck === 0,
        measured: `${grouped(this.stuck)} of ${grouped(this.notes)}${example}`,
      },
      allOf('melody notes', this.melodyNotes, 'heard', melodyNotesPlayed),
    ];
  }

  private blameIfOverdue(note: NoteOn | undefined, now: number): void {
    if (note === undefined) return;
    const written = note.key >= LOWEST_MELODY_KEY ? MELODY_NOTE_LENGTH : this.routine.longestNote * BEAT;
    if (now - note.t <= written + GRACE) return;
    this.stuck++;
    this.firstStuck ??= note;
    this.sounding.delete(note.channel);
  }
}
