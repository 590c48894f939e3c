/** Begins a sentence about an error that the browser's storage has thrown. */
export function describeStorageFailure(error: unknown): string {
  return `The browser's storage is ${(error as Error).name === 'QuotaExceededError' ? 'full' : 'blocked'}`;
}
