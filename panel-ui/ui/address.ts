/** What follows the `#` of the page's address: an instrument, and then parameters, as in `#rhythm&lesson=bus`. */
export interface Address {
  /** As typed. Empty for the front page. */
  readonly instrument: string;
  readonly parameters: URLSearchParams;
}

export function readAddress(hash: string): Address {
  const [instrument, ...parameters] = hash.replace(/^#/, '').split('&');
  return { instrument, parameters: new URLSearchParams(parameters.join('&')) };
}

export function lessonAddress(instrument: string, lesson: string): string {
  return `#${instrument}&${new URLSearchParams({ lesson })}`;
}

/** Whether the page that shows one can stay for the other. */
export function isSamePage(one: Address, other: Address): boolean {
  const page = ({ instrument, parameters }: Address): string => `${instrument.toLowerCase()}&${parameters}`;
  return page(one) === page(other);
}
