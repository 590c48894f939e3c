/** Which devices the user has picked, and how that is kept from one visit to the next. */

export interface Device {
  readonly id: string;
  readonly name: string;
}

export interface DeviceChoice {
  readonly input: Device | 'every' | 'none';
  readonly output: Device | 'none';
  /** The user says that this output's device does not send back what it is sent. */
  readonly trustsOutput: boolean;
}

export const FIRST_CHOICE: DeviceChoice = { input: 'every', output: 'none', trustsOutput: false };
const STORAGE_KEY = 'tokkyo.midi';

export function deviceOf({ id, name }: MIDIPort): Device {
  return { id, name: name?.trim() || 'Unnamed device' };
}

/** A device may come back with another id, as it does in another USB socket. */
export function findPort<Port extends MIDIPort>(ports: readonly Port[], wanted: Device): Port | undefined {
  const namesakes = ports.filter((port) => deviceOf(port).name === wanted.name);
  return namesakes.find(({ id }) => id === wanted.id) ?? namesakes[0];
}

function isDevice(value: Partial<Device> | null | undefined): value is Device {
  return typeof value?.id === 'string' && typeof value.name === 'string';
}

export function loadChoice(): DeviceChoice {
  try {
    const { input, output, trustsOutput } = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}');
    return {
      input: input === 'none' || isDevice(input) ? input : FIRST_CHOICE.input,
      output: isDevice(output) ? output : FIRST_CHOICE.output,
      trustsOutput: trustsOutput === true,
    };
  } catch {
    return FIRST_CHOICE;
  }
}

export function saveChoice(choice: DeviceChoice): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(choice));
  } catch {
    // Without storage, the choice lasts as long as the page.
  }
}
