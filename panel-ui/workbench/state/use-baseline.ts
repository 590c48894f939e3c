import { useRef } from 'preact/hooks';
import type { Status } from '../../worker/commands.ts';
import type { Reading } from '../../worker/inspectors/state.ts';

interface Readings<Value> {
  readonly powerOns: number;
  latest?: Value;
  atLatestStop?: Value;
  baseline?: Value;
}

/**
 * The reading to mark changes against: that of the stop before this one; or, while the machine runs, the reading
 * before. The T-states of one instruction count as one stop.
 */
export function useBaseline<Value extends Reading>(reading: Value | undefined, status: Status): Value | undefined {
  const ref = useRef<Readings<Value>>({ powerOns: status.powerOns });
  if (ref.current.powerOns !== status.powerOns) ref.current = { powerOns: status.powerOns, latest: reading };
  const seen = ref.current;
  if (reading === undefined || reading === seen.latest) return seen.baseline;

  const isStop = !status.isRunning && reading.t === status.t;
  if (!isStop) seen.baseline = seen.latest;
  else if (reading.now !== seen.atLatestStop?.now) seen.baseline = seen.atLatestStop ?? reading;
  if (isStop) seen.atLatestStop = reading;
  seen.latest = reading;
  return seen.baseline;
}
