/** The latest run, read from the step log: what each clock played, and what became of each press. */

import { CLOCKS_PER_BEAT, Mode, Sequencer } from '../../../../firmware/sequencer/wiring.ts';
import { beatName, chordName, decodeSequence, SEQUENCE_NUMBERS } from '../../../../roms/sequencer/sequence-bytes.ts';
import { STYLE_NAMES } from '../../../../roms/sequencer/style.ts';
import type { Colour, ViewState, Visit } from '../../common/live-view.ts';
import { areaOf, captionOf, INKS, lateBeats, MODE_SET_BY, STEPS, switchOf } from '../memory.ts';

export const LANES = ['Sequence', 'Pattern', 'Chord'] as const;
type TimelineLane = (typeof LANES)[number];

interface SpanLabel {
  /** The longest first. */
  readonly names: readonly string[];
  readonly colour: Colour;
}

/** Places on the timeline are in clocks, from the first that is remembered. */
export interface TimelineSpan extends SpanLabel {
  readonly start: number;
  readonly end: number;
}

export interface Press {
  readonly caption: string;
  readonly colour: Colour;
  readonly lane: TimelineLane;
  readonly place: number;
  /** Where it took effect. */
  readonly effect: number | 'waits' | 'none';
  readonly verdict: string;
}

export interface PlayHistory {
  /** CLK at each clock. */
  readonly clocks: readonly number[];
  readonly now: number;
  readonly lanes: Readonly<Record<TimelineLane, readonly TimelineSpan[]>>;
  readonly presses: readonly Press[];
}

interface Placed extends Visit {
  readonly place: number;
}

type Values = Visit['values'];

/** What a switch asks for while the clock runs: a register holds the request until a step takes it. */
interface Request extends Pick<Press, 'colour' | 'lane'> {
  readonly takenAt: string;
  readonly outcome: string;
  isHeld(values: Values, number: number): boolean;
}

const REQUESTS: Readonly<Record<string, Request>> = {
  SEQ: {
    colour: INKS.sequence,
    lane: 'Sequence',
    takenAt: STEPS.switch,
    outcome: 'it began',
    isHeld: ({ TSEQ, REPEAT }, number) => TSEQ === number && REPEAT === 0,
  },
  IF: {
    colour: INKS.fill,
    lane: 'Pattern',
    takenAt: STEPS.fill,
    outcome: 'the fill began',
    isHeld: ({ TFIL }, number) => TFIL === number,
  },
  SE: {
    colour: INKS.ending,
    lane: 'Pattern',
    takenAt: STEPS.ending,
    outcome: 'the ending began',
    isHeld: ({ TEND }) => TEND === 1,
  },
  SS: {
    colour: INKS.stop,
    lane: 'Pattern',
    takenAt: STEPS.silence,
    outcome: 'the break began',
    isHeld: ({ BREAK }) => BREAK !== 0,
  },
};

/** Longer than the slowest clock. Only entries from an earlier run are further than this from the first clock. */
const LONGEST_WAIT = 0.3;
const BAR_BEFORE = 0xff;

function isClock({ step }: Visit): boolean {
  return step === STEPS.clock;
}

function isFreshStart({ step, values }: Visit): boolean {
  return step === STEPS.start && values.MODE < Mode.Run;
}

/** From the press that started it to the step that ended it. */
function latestRun(visits: readonly Visit[]): readonly Visit[] {
  const start = visits.findLastIndex(isFreshStart);
  const isByPress = visits[start - 1]?.step === STEPS.press && switchOf(visits[start].values.EVENT) !== undefined;
  const since = visits.slice(Math.max(0, start - Number(isByPress)));
  const firstClock = since.find(isClock);
  if (firstClock === undefined) return [];
  const isAfterStop = ({ step, values, time }: Visit): boolean =>
    step !== STEPS.clock && values.MODE < Mode.Run && time > firstClock.time;
  const end = since.findIndex(isAfterStop);
  return since.slice(0, end < 0 ? undefined : end).filter(({ time }) => time > firstClock.time - LONGEST_WAIT);
}

/** A press lies between two clocks, by its time. Any other step belongs to the clock that comes next. */
function place(visits: readonly Visit[], clockTime: number): Placed[] {
  const clocks = visits.filter(isClock);
  let passed = 0;
  return visits.map((visit) => {
    if (isClock(visit)) return { ...visit, place: passed++ };
    if (visit.step !== STEPS.press || passed === 0) return { ...visit, place: passed };
    const { time } = clocks[passed - 1];
    const length = passed < clocks.length ? clocks[passed].time - time : clockTime;
    return { ...visit, place: passed - 1 + Math.min(1, (visit.time - time) / length) };
  });
}

function sequenceLabel({ SEQMOD, N, ADRS, BAR }: Values, bars: readonly (readonly number[])[]): SpanLabel | undefined {
  if (SEQMOD === Sequencer.Off || !SEQUENCE_NUMBERS.includes(N)) return undefined;
  const bar = (bars[N - 1][ADRS - 1] ?? 1) + (BAR === BAR_BEFORE ? -1 : BAR);
  const [name, colour] = SEQMOD === Sequencer.Record ? [`REC ${N}`, INKS.record] : [`SEQ ${N}`, INKS.sequence];
  return { names: [`${name} · bar ${bar}`, name], colour };
}

function patternLabel({ MODE, SILENT, FIL, STYLE }: Values): SpanLabel {
  if (SILENT === 1) return { names: ['Break'], colour: INKS.stop };
  if (MODE === Mode.Ending) return { names: ['Ending'], colour: INKS.ending };
  if (FIL !== 0) return { names: [`Fill ${FIL}`, `${FIL}`], colour: INKS.fill };
  return { names: [`Main · ${STYLE_NAMES[STYLE - 1] ?? STYLE}`, 'Main'], colour: INKS.main };
}

function chordLabel({ ROOT, TYPE }: Values): SpanLabel | undefined {
  const name = chordName(ROOT, TYPE);
  return name === '' ? undefined : { names: [name], colour: INKS.chord };
}

/** @param cuts Where a span begins although its name stays. */
function stretchesOf(labels: readonly (SpanLabel | undefined)[], cuts: readonly number[] = []): TimelineSpan[] {
  const stretches: TimelineSpan[] = [];
  for (const [start, label] of labels.entries()) {
    if (label === undefined) continue;
    const last = stretches.at(-1);
    const goesOn = last?.end === start && last.names[0] === label.names[0] && !cuts.includes(start);
    if (goesOn) stretches[stretches.length - 1] = { ...last, end: start + 1 };
    else stretches.push({ ...label, start, end: start + 1 });
  }
  return stretches;
}

function lanesOf(viewState: ViewState, visits: readonly Placed[]): PlayHistory['lanes'] {
  const bars = SEQUENCE_NUMBERS.map((number) => decodeSequence(areaOf(viewState, number)).map(({ bar }) => bar));
  // The last clock of a run has already set the next mode, but it played as the one before did.
  const played = visits
    .filter(isClock)
    .map(({ values }, index, clocks) => (values.MODE < Mode.Run ? (clocks[index - 1]?.values ?? values) : values));
  const switches = visits.filter(({ step }) => step === STEPS.switch).map((visit) => visit.place);
  return {
    Sequence: stretchesOf(
      played.map((values) => sequenceLabel(values, bars)),
      switches,
    ),
    Pattern: stretchesOf(played.map(patternLabel)),
    Chord: stretchesOf(played.map(chordLabel)),
  };
}

/** CLK is the coming clock, so a press belongs to the beat of the one before. */
function beatOf({ CLK }: Values): number {
  return Math.ceil(CLK / CLOCKS_PER_BEAT) || 4;
}

function waitingVerdict(pressed: string, control: string, beat: number, late: number): string {
  if (!control.startsWith('SEQ')) return `${pressed}: it waits.`;
  return beat <= late
    ? `${pressed}, a little late: it waits for beat ${late + 1}.`
    : `${pressed}: it waits for the bar line.`;
}

function momentOf({ step, values: { CLK } }: Visit): string {
  if (CLK === 0) return 'at the next bar line';
  if (step === STEPS.ending) return 'at once';
  return `on beat ${beatName(CLK >> 2)}${step === STEPS.switch ? ' of its own first bar' : ''}`;
}

/** @param late How many beats of a bar count as late for a SEQ switch. */
function outcomeOf(
  press: Placed,
  control: string,
  later: readonly Placed[],
  late: number,
): Pick<Press, 'effect' | 'verdict'> {
  const { MODE } = press.values;
  const pressed = `${captionOf(control)} pressed in beat ${beatOf(press.values)}`;
  if (MODE < Mode.Run) return { effect: 0, verdict: `${captionOf(control)} started the clock.` };
  if (control === 'SS' && MODE !== Mode.Run) {
    const verdict = `${pressed}: ${MODE === Mode.Break ? 'it began again from the top' : 'it stopped'} at once.`;
    return { effect: later.find(({ step }) => step in MODE_SET_BY)?.place ?? 'waits', verdict };
  }
  const { takenAt, outcome, isHeld } = requestOf(control);
  const holds = ({ values }: Visit): boolean => isHeld(values, Number(control.at(-1)));
  const last = later.find(
    (visit) => visit.step === takenAt || !holds(visit) || MODE_SET_BY[visit.step] === Mode.Normal,
  );
  if (last === undefined)
    return { effect: 'waits', verdict: waitingVerdict(pressed, control, beatOf(press.values), late) };
  if (last.step !== takenAt || !holds(last)) {
    const fate = last === later[0] ? 'it does nothing now' : 'it was overtaken';
    return { effect: 'none', verdict: `${pressed}: ${holds(last) ? 'the band stopped first' : fate}.` };
  }
  const isLate = takenAt === STEPS.switch && last.values.CLK > 0;
  return { effect: last.place, verdict: `${pressed}${isLate ? ', a little late' : ''}: ${outcome} ${momentOf(last)}.` };
}

function requestOf(control: string): Request {
  return REQUESTS[control.replace(/\d/, '')];
}

function pressesOf(visits: readonly Placed[], late: number): Press[] {
  return visits.flatMap((visit, index): Press[] => {
    const control = visit.step === STEPS.press ? switchOf(visit.values.EVENT) : undefined;
    if (control === undefined || control === 'REC') return [];
    const { colour, lane } = requestOf(control);
    const outcome = outcomeOf(visit, control, visits.slice(index + 1), late);
    return [{ caption: captionOf(control), colour, lane, place: visit.place, ...outcome }];
  });
}

export function playHistoryOf(viewState: ViewState): PlayHistory {
  const clockTime = 60 / viewState.knobs.TMN / CLOCKS_PER_BEAT;
  const visits = place(latestRun(viewState.visits), clockTime);
  const clocks = visits.filter(isClock);
  const last = clocks.at(-1);
  return {
    clocks: clocks.map(({ values }) => values.CLK),
    now: last === undefined ? 0 : last.place + Math.min(1, (viewState.now - last.time) / clockTime),
    lanes: lanesOf(viewState, visits),
    presses: pressesOf(visits, lateBeats(viewState)),
  };
}
