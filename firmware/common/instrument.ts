import type { Wiring } from '../../emulator/board/instrument.ts';
import type { Charts } from '../../emulator/flowchart/chart.ts';
import type { AnalyserPreset } from './analyser-preset.ts';
import type { Battery } from './battery.ts';
import type { DataFile } from './data-file.ts';
import type { Fault } from './fault.ts';
import type { Legends } from './memory-tables.ts';
import type { Panel } from './panel-layout.ts';
import type { EditorOffer } from './table-editor.ts';
import type { Walkthrough } from './walkthrough.ts';

export interface Instrument {
  readonly wiring: Wiring;
  readonly battery: Battery;
  /** Its firmware never sounds the rhythm tone generator, so the page can play it without fetching the wave ROM. */
  readonly isDrumless?: true;
  /** Which MIDI messages it plays, for someone whose file was silent. */
  readonly midiAdvice: string;
  readonly panel: Panel;
  /** The kinds of file that it reads besides scenarios and MIDI files. */
  readonly dataFiles?: readonly DataFile[];
  /** An editor in the page for one of those kinds. */
  readonly editor?: EditorOffer;
  /** Faults of the printed flowcharts, each with a scenario that shows it. */
  readonly faults: readonly Fault[];
  /** Guided walks through what the patent claims. */
  readonly walkthroughs?: readonly Walkthrough[];
  /** How the debugger shows what is special to it. */
  readonly legends?: Legends;
  readonly analyserPresets?: readonly AnalyserPreset[];
  /** Loaded on demand, since playing needs no chart. */
  loadCharts(): Promise<Charts>;
}
