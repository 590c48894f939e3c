import { alternatives, quote } from '../emulator/formats/wording.ts';
import { CATALOGUE, findListing, type Listing } from '../firmware/catalogue.ts';
import { BRAND_FONT, LEGEND_FONT } from './draw/theme.ts';
import { findKeyLabels } from './input/key-labels.ts';
import { mountMidi } from './midi/picker.ts';
import { byId } from './page/dom.ts';
import { mountEditorSwitch } from './page/editor-switch.ts';
import { mountFilePlayer } from './page/file-player.ts';
import { mountPanel } from './page/front-panel.ts';
import { mountInstrumentMenu } from './page/instrument-menu.ts';
import { MachineLink } from './page/machine-link.ts';
import { mountOptionSwitches } from './page/option-switches.ts';
import { mountProblems, showProblem } from './page/problems.ts';
import { mountSound } from './page/sound-controls.ts';
import { mountWorkbenchSwitch } from './page/workbench-switch.ts';

/** The instrument that the address names after its `#`, or else the first. */
function chosenListing(): Listing {
  const [first] = CATALOGUE;
  const typed = location.hash.slice(1);
  const chosen = typed === '' ? first : findListing(typed);
  if (chosen === undefined) {
    const choices = alternatives(CATALOGUE.map(({ name }) => `#${name}`));
    showProblem(`There is no instrument ${quote(typed)}, so this is the default. The address may end in ${choices}.`);
  }
  return chosen ?? first;
}

mountProblems();
const listing = chosenListing();
addEventListener('hashchange', () => {
  if (chosenListing() !== listing) location.reload();
});
document.title = `${listing.title} · Tokkyo`;
byId('title').textContent = listing.title;
byId('patent').textContent = `Z80 firmware from patent ${listing.patent}`;
mountInstrumentMenu(listing);

// A canvas does not redraw its text when a font arrives. If one never does, the fallback serves.
const fonts = Promise.allSettled([LEGEND_FONT, BRAND_FONT].map((font) => document.fonts.load(font(12))));
const instrument = await listing.load().catch((error: Error) => {
  showProblem(`The instrument cannot be loaded (${error.message}). Reload the page.`);
  throw error;
});
const link = new MachineLink(instrument.wiring.name, showProblem);
link.on('problem', ({ message }) => showProblem(message));
mountSound(link);
mountFilePlayer(link, instrument.dataFiles);
mountMidi(link);
mountOptionSwitches(instrument.wiring.options, link);

const [keyLabel] = await Promise.all([findKeyLabels(), fonts]);
mountPanel(byId('panel'), instrument, keyLabel, link);
if (instrument.editor) mountEditorSwitch(instrument.editor, instrument.wiring.name, link);
mountWorkbenchSwitch({ instrument, link, keyLabel });
