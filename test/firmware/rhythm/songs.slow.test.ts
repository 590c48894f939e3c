import { expect } from 'vitest';
import { countOf, DRUM_CHANNEL, noteOnsOf, testEachSong, traceOf } from '../../support/songs.ts';

testEachSong('sounds each drum note once, with no overrun (Fig. M2)', (path) => {
  const events = traceOf('rhythm', path, ['drum', 'overrun']);
  const drumNotes = noteOnsOf(path).filter(({ channel, key }) => channel === DRUM_CHANNEL && key >= 35 && key <= 81);

  expect(countOf(events, 'drum')).toBe(drumNotes.length);
  expect(countOf(events, 'overrun')).toBe(0);
});
