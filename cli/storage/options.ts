/** The options by which a machine starts from what was kept, and leaves something to keep. */
import { Option } from 'commander';

export interface KeepingOptions {
  readonly memory?: string;
  readonly link?: string;
  readonly loadState?: string;
  readonly saveState?: string;
}

/** @param fate What becomes of the file. */
export function memoryOption(fate = 'written at the end'): Option {
  return new Option('--memory <file>', `the battery-backed data: read at power-on if the file exists, ${fate}`);
}

export function linkOption(): Option {
  return new Option('--link <URL>', 'start as a link from the page does; or name a file that holds the link');
}

export function loadStateOption(): Option {
  const description = 'go on from a saved state; times still count from power-on';
  return new Option('--load-state <file>', description).conflicts(['link', 'drum']);
}

export function saveStateOption(): Option {
  return new Option('--save-state <file>', 'save the whole machine at the end');
}
