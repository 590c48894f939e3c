/** Fig. K1, which we add: the keyboard's key events. The patent's keyboard (14) finds them with a circuit of its own. */
import { act, addedFigure, ask, call } from '../../../emulator/flowchart/chart.ts';
import { KEY_VELOCITY } from '../../common/keyboard.chart.ts';
import { scanForMovedKey, wasTakenDown } from '../../common/moved-key.chart.ts';
import { KEYBOARD, type ToneState } from '../fig04-memory.chart.ts';

export const keyEvents = addedFigure<ToneState>('K1', 'Keyboard events', [
  ...scanForMovedKey(),
  act(
    'key_source',
    'NSRC ← 0, the keyboard',
    (r) => {
      r.NSRC = KEYBOARD;
      r.eventKey = r.MOVED_KEY;
      r.eventVelocity = KEY_VELOCITY;
    },
    {
      about:
        'Each note remembers its source, so that MIDI cannot end a note of the keyboard. The keys are plain switches, and always have velocity 100.',
    },
  ),
  ask('key_down', 'Did it go down?', (r) => wasTakenDown(r, r.MOVED_KEY), {
    no: 'key_off',
    about: 'A press is a key-on event, and a release is a key-off event.',
  }),
  call('key_on', 'Key-on event (Fig. 11)', '62', {
    next: 'key_scan',
    about: 'Gives the key a channel in every group.',
  }),
  call('key_off', 'Key-off event (Fig. K2)', 'off_key', {
    next: 'key_scan',
    about: 'Releases the channels that still have this key.',
  }),
]);
