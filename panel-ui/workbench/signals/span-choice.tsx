import type { JSX } from 'preact';
import { fromSeconds } from '../../../emulator/chips/clock.ts';
import { duration } from './durations.ts';

/** For the views that add up a stretch of the past. */
export const RECENT_SPANS = [0.001, 0.01, 0.1, 1, 4, 16];

/** Playing a span again takes time, so a long one is refreshed less often. */
export function refreshMs(seconds: number): number {
  return Math.max(500, 1000 * seconds);
}

interface Props {
  readonly label: string;
  readonly choices: readonly number[];
  readonly seconds: number;
  onChange(seconds: number): void;
}

export function SpanChoice({ label, choices, seconds, onChange }: Props): JSX.Element {
  return (
    <label>
      {label}{' '}
      <select value={seconds} onChange={(event): void => onChange(Number(event.currentTarget.value))}>
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {duration(fromSeconds(choice))}
          </option>
        ))}
      </select>
    </label>
  );
}
