import { expect } from 'vitest';
import { heldNotes } from '../../support/player.ts';
import { countOf, DRUM_CHANNEL, noteOnsOf, testEachSong, traceOf } from '../../support/songs.ts';
import { keysOf } from './support.ts';

testEachSong('sounds each note once, with no overrun and no stuck note (Fig. M2)', (path) => {
  const events = traceOf('tone-module', path, ['note-on', 'note-off', 'overrun']);
  const sounded = events.filter(({ type }) => type === 'note-on');
  const written = noteOnsOf(path).filter(({ channel }) => channel !== DRUM_CHANNEL);

  expect(keysOf(sounded).sort().join()).toBe(keysOf(written).sort().join());
  expect(countOf(events, 'overrun')).toBe(0);
  expect(heldNotes(events)).toEqual([]);
});
