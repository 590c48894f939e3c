/** JPH0429077B2 Fig. 5: the main routine. The text names its parts and numbers none. */

import { FULL_VOLUME } from '../../../emulator/chips/fm/state.ts';
import { act, ask, type ChartIo, call, unnumberedFigure } from '../../../emulator/flowchart/chart.ts';
import { clear } from '../../../emulator/flowchart/registers.ts';
import { scanSwitches } from '../../common/panel.chart.ts';
import { MIDI_CHANNELS, type ToneState, VOLATILE_MEMORY } from '../fig04-memory.chart.ts';
import { replaceInvalidSetups } from '../support/battery.chart.ts';
import { showChannelNames, showCursor, showSetup } from '../support/display.chart.ts';
import { BEND_HIGH_CENTRE, letGoOfEveryNote, resetControllers } from '../support/midi-controls.chart.ts';
import { loadEveryTone } from '../support/tones.chart.ts';
import { toneModuleWiring } from '../wiring.ts';

export const mainRoutine = unnumberedFigure<ToneState>('5', 'Main routine', [
  act('init', 'Initialise; load the tones; draw the display', initialise, {
    about:
      'Clears the registers, gives each channel its tone and draws the display. The battery keeps the setup in use and the ten presets; any of them that makes no sense is replaced by its factory setup.',
  }),
  call('init_table', 'Make the assignment table (Fig. 12)', '57', {
    about: 'The battery does not keep the table, so it is made from GRP and ALT before the first key can need it.',
  }),
  call('init_mode', 'Enter tone setting mode (Fig. 6)', 'tcset_flags', {
    about: 'The patent does not say which mode comes first. We begin as if TCSET had been pressed.',
  }),
  call('keys', 'Key events: keyboard (Fig. K1)', 'key_scan', {
    about: "The patent's key event processing, for the keyboard (14): a pressed key is assigned, a released one ended.",
  }),
  call('midi', 'Key events: MIDI (Fig. M2)', 'midi_waiting', {
    about:
      "The same for the patent's automatic performance device (15), which speaks MIDI. It deals with all that has arrived since the last pass.",
  }),
  act('scan', 'EVENT ← next switch pressed', scanSwitches(toneModuleWiring), {
    about:
      'Scans the channel controls and hands on one new press, an on-event. Presses that came together wait for the following passes.',
  }),
  call('do_tcset', 'TCSET on-event (Fig. 6)', 'tcset', {
    about: 'Deals with a press of TCSET, which selects tone setting mode.',
  }),
  call('do_psr', 'PSR on-event (Fig. 7)', 'psr', {
    about: 'Deals with a press of PSR, which selects preset mode.',
  }),
  call('do_cursor', 'Cursor key on-event (Fig. C)', 'cursor', {
    about: 'Deals with a press of LEFT or RIGHT, which move the cursor along the display.',
  }),
  call('do_tenkey', 'Ten-key on-event (Fig. 8)', 'tenkey', {
    about: 'Deals with a press of a digit, which names a tone in one mode and a preset in the other.',
  }),
  call('do_grp', 'GRP on-event (Fig. 9)', 'grp', {
    about: 'Deals with a press of GRP, which gives a channel the tone of the channel on its left.',
  }),
  call('do_alt', 'ALT on-event (Fig. 10)', 'alt', {
    about: 'Deals with a press of ALT, which makes two neighbouring channels take turns, or stops them doing so.',
  }),
  call('do_edit', 'Scan the editing knobs (Fig. E)', 'edit_scan', {
    about: "Deals with a turn of an editing knob (23), which changes one parameter of the cursor's channel.",
  }),
  act('volume', 'Master volume ← knob VOLUME', (_, io) => io.setMasterVolume(io.knob('VOLUME')), {
    about: "Of the panel's other controls the patent names one, for the overall volume. It goes to the tone generator.",
  }),
  ask('receive', 'RXCH = knob RECEIVE?', (r, io) => r.RXCH === io.knob('RECEIVE'), {
    yes: 'keys',
    mark: 'added',
    about: 'RECEIVE chooses the MIDI channel that is heard. Nothing need be done unless it has been turned.',
  }),
  act('new_receive', 'RXCH ← RECEIVE; end the notes from MIDI', changeReceiveChannel, {
    next: 'keys',
    mark: 'added',
    about:
      'The note-offs of a channel that is no longer heard would never arrive. So every MIDI channel has its bend centred, its pedal lifted and its notes released.',
  }),
]);

function initialise(r: ToneState, io: ChartIo): void {
  clear(r, VOLATILE_MEMORY);
  r.BEND_HIGH.fill(BEND_HIGH_CENTRE);
  r.LEVEL.fill(FULL_VOLUME);
  replaceInvalidSetups(r);
  loadEveryTone(r, io);
  showChannelNames(io);
  showSetup(r, io);
  showCursor(r, io);
}

function changeReceiveChannel(r: ToneState, io: ChartIo): void {
  r.RXCH = io.knob('RECEIVE');
  for (let source = 1; source <= MIDI_CHANNELS; source++) {
    r.NSRC = source;
    resetControllers(r, io);
    letGoOfEveryNote(r, io);
  }
}
