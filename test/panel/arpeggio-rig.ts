import { SAMPLE_RATE } from '../../emulator/board/clock.ts';
import { arpeggio } from '../../firmware/arpeggio/instrument.ts';
import { Operator } from '../../panel-ui/worker/operator.ts';
import { loadSources } from '../../roms/rom-files.ts';
import { ROMS, readRomFile } from '../support/player.ts';

const KIT = {
  instrument: arpeggio,
  charts: await arpeggio.loadCharts(),
  roms: ROMS.arpeggio,
  sources: await loadSources('arpeggio', readRomFile),
};

/** The arpeggiator as the page's worker runs it, with the test as its clock. */
export function switchOnArpeggio(settings = {}) {
  const operator = new Operator(KIT, () => {}, readRomFile);
  operator.stage.restart(settings);
  const wait = (seconds: number) => operator.run(Math.round(seconds * SAMPLE_RATE));
  const move = (keys: number[], down: boolean) => {
    for (const key of keys) operator.perform({ kind: 'key', key, down });
    wait(0.04);
  };
  /** A selector's position may be given by name. */
  const turn = (knobs: Record<string, number | string>) => {
    for (const [control, to] of Object.entries(knobs)) {
      const { positions, min } = arpeggio.wiring.knobs.find(({ name }) => name === control);
      operator.perform({ kind: 'knob', control, value: typeof to === 'number' ? to : min + positions.indexOf(to) });
    }
    wait(0.006);
  };
  const open = (csv: string) => {
    operator.play('mine.csv', new TextEncoder().encode(csv));
    wait(0.006);
  };
  const outputs = () => operator.snapshot().outputs;
  wait(0.11);
  return {
    operator,
    wait,
    turn,
    open,
    outputs,
    hold: (...keys: number[]) => move(keys, true),
    lift: (...keys: number[]) => move(keys, false),
    sight: () => outputs().sight,
    hint: () => operator.snapshot().hint,
  };
}
