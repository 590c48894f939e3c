import { quote } from '../../base/wording.ts';
import { CLOCK_HZ, T_STATES_PER_MS } from '../../chips/clock.ts';
import { MAX_RUN_T_STATES, PAST_LIMIT } from '../limits.ts';
import type { ScenarioLine } from './line.ts';

const UNITS: readonly (readonly [spelling: RegExp, tStates: number])[] = [
  [/^(ms|msecs?|milliseconds?)$/i, T_STATES_PER_MS],
  [/^(s|secs?|seconds?)$/i, CLOCK_HZ],
  [/^([uµ]s|microseconds?)$/i, T_STATES_PER_MS / 1000],
  [/^(mins?|minutes?)$/i, 60 * CLOCK_HZ],
  [/^(h|hours?)$/i, 60 * 60 * CLOCK_HZ],
];

/** The clock counts in fractions of a T-state, to this many decimal places, so that `+` lines gather no error. */
const DECIMALS = 20;
const ONE_T_STATE = 10n ** BigInt(DECIMALS);

const TIME = /^(\+?) ?([.,]?\d[\d.,]*) ?(\p{L}*)[:,]?/u;
const NUMBER = /^(\d*)(?:[.,](\d*))?$/;
/** `1,500` is 1500 in London and 1.5 in Paris. */
const AMBIGUOUS_NUMBER = /^[1-9]\d{0,2},\d{3}$/;

/** Follows the times down a scenario. */
export class ScenarioClock {
  private exact = 0n;

  /** Reads the time at the start of a line, and gives its T-state and the rest of the line. */
  read(text: string, line: ScenarioLine): { t: number; rest: string } {
    const [time, plus, number, unit] =
      TIME.exec(text) ?? line.refuse(`a line starts with a time such as 250ms, 1.5s or +20ms, not ${quote(text)}`);
    const tStates = UNITS.find(([spelling]) => spelling.test(unit))?.[1];
    if (tStates === undefined && number !== '0') {
      line.refuse(`the time ${quote(time.trim())} needs the unit ms or s, as in 250ms or 1.5s`);
    }
    this.exact = (plus ? this.exact : 0n) + readDecimal(number, unit, line) * BigInt(tStates ?? 0);
    const t = Number((this.exact + ONE_T_STATE / 2n) / ONE_T_STATE);
    if (t > MAX_RUN_T_STATES) line.refuse(PAST_LIMIT.time);
    // A bare 0 needs no unit, so the word after it is the action.
    return { t, rest: (tStates === undefined ? unit : '') + text.slice(time.length) };
  }
}

function readDecimal(number: string, unit: string, line: ScenarioLine): bigint {
  if (AMBIGUOUS_NUMBER.test(number)) {
    const readings = `${number.replace(',', '')}${unit} or ${Number(number.replace(',', '.'))}${unit}`;
    line.refuse(`the time ${number}${unit} can be read in two ways; write ${readings}`);
  }
  const [, whole, fraction = ''] =
    NUMBER.exec(number) ?? line.refuse(`${quote(number)} is not a number; write it with no thousands separators`);
  if (Number(whole) > MAX_RUN_T_STATES) line.refuse(PAST_LIMIT.time);
  return BigInt(Number(whole) + fraction.slice(0, DECIMALS).padEnd(DECIMALS, '0'));
}

/** The shortest decimal that reads back as this T-state. */
export function formatTime(t: number): string {
  const [unit, tStates] = t < CLOCK_HZ ? ['ms', T_STATES_PER_MS] : ['s', CLOCK_HZ];
  // A T-state is a sixth of a microsecond, so seven decimals of a second always tell it from its neighbours.
  for (let decimals = 0; ; decimals++) {
    const number = (t / tStates).toFixed(decimals);
    if (Math.abs(Number(number) * tStates - t) < 0.5) return number + unit;
  }
}
