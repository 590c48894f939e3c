import { hex, hexBytes } from '../../base/hex.ts';
import { keyName } from '../../base/key-names.ts';
import type { Action, Performance, TimedAction } from '../../board/performance.ts';
import type { Wiring } from '../../board/wiring.ts';
import { SETTLE_T_STATES, TAP_T_STATES } from './taps.ts';
import { formatTime } from './time.ts';

interface Line {
  readonly t: number;
  readonly verb: string;
  readonly words: string[];
}

/** Verbs whose lines can be joined, as in `down C3 E3 G3`. */
const LIST_VERBS = ['tap', 'press', 'release', 'down', 'up', 'watch'];

/** Writes a scenario that `parseScenario` reads back as the same actions, in the same order, at the same T-states. */
export function formatScenario(performance: Performance, wiring: Wiring): string {
  const lines = actionLines(performance.actions, wiring);
  const options = Object.entries(performance.settings).map(([name, value]) => `${name}=${value}`);
  if (options.length > 0) lines.unshift({ t: 0, verb: 'option', words: options });
  if (performance.stopsAtEnd) lines.push({ t: performance.end, verb: 'end', words: [] });
  // An empty file would be refused.
  if (lines.length === 0) return '# Nothing is played.\n';

  const times = lines.map(({ t }) => formatTime(t));
  const width = times.reduce((widest, time) => Math.max(widest, time.length), 0);
  return lines
    .map(({ verb, words }, index) => `${times[index].padEnd(width)}  ${[verb, ...words].join(' ')}\n`)
    .join('');
}

function actionLines(actions: readonly TimedAction[], wiring: Wiring): Line[] {
  const inTaps = findTaps(actions);
  const lines: Line[] = [];
  actions.forEach((action, index) => {
    const [ownVerb, words] = spell(action, wiring);
    if (inTaps.has(index) && ownVerb === 'release') return;
    const verb = inTaps.has(index) ? 'tap' : ownVerb;
    const last = lines.at(-1);
    if (last?.t === action.t && last.verb === verb && LIST_VERBS.includes(verb.split(' ')[0])) last.words.push(words);
    else lines.push({ t: action.t, verb, words: [words] });
  });
  return lines;
}

function spell(action: Action, wiring: Wiring): [verb: string, words: string] {
  switch (action.kind) {
    case 'switch':
      return [action.closed ? 'press' : 'release', action.control];
    case 'knob': {
      const knob = wiring.knobs.find(({ name }) => name === action.control);
      return ['set', `${action.control} ${knob?.positions?.[action.value - knob.min] ?? action.value}`];
    }
    case 'key':
      return [`${action.down ? 'down' : 'up'} ${action.keyboard ?? ''}`.trimEnd(), keyName(action.key)];
    case 'midi':
      return ['midi', hexBytes(action.bytes)];
    case 'poke':
    case 'expect':
      return [action.kind, `${action.symbol} ${hexBytes(action.bytes)}`];
    case 'register':
      return ['register', `${action.name} ${hex(action.value, 2)}`];
    case 'peek':
      return ['peek', action.length === 1 ? action.symbol : `${action.symbol} ${action.length}`];
    case 'watch':
      return ['watch', action.symbol];
  }
}

/**
 * The indexes of the presses and releases to write as taps. Read back, the releases of taps come first at their
 * T-state, in the order of their presses; a release that stands anywhere else must be spelled out.
 */
function findTaps(actions: readonly TimedAction[]): Set<number> {
  const pressOfRelease = findLonePresses(actions);
  const inTaps = new Set<number>();
  let lastPress = -1;
  actions.forEach(({ t }, index) => {
    const press = pressOfRelease.get(index);
    const isFirst = actions[index - 1]?.t !== t || (inTaps.has(index - 1) && pressOfRelease.has(index - 1));
    if (press === undefined || press < lastPress || !isFirst) return;
    inTaps.add(press).add(index);
    lastPress = press;
  });
  return inTaps;
}

/** Presses as long as a tap, with the switch at rest before and after: the index of each, by that of its release. */
function findLonePresses(actions: readonly TimedAction[]): Map<number, number> {
  const histories = new Map<string, { index: number; t: number; closed: boolean }[]>();
  actions.forEach((action, index) => {
    if (action.kind !== 'switch') return;
    const history = histories.get(action.control) ?? [];
    history.push({ index, t: action.t, closed: action.closed });
    histories.set(action.control, history);
  });

  const pressOfRelease = new Map<number, number>();
  for (const history of histories.values()) {
    for (let at = 0; at + 1 < history.length; at++) {
      const [before, press, release, after] = [history[at - 1], history[at], history[at + 1], history[at + 2]];
      const isTap = press.closed && !release.closed && release.t - press.t === TAP_T_STATES;
      const restsBefore = !before || (!before.closed && press.t - before.t >= SETTLE_T_STATES);
      const restsAfter = !after || after.t - release.t >= SETTLE_T_STATES;
      if (isTap && restsBefore && restsAfter) pressOfRelease.set(release.index, press.index);
    }
  }
  return pressOfRelease;
}
