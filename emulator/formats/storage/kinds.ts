/** The three kinds of saved file. docs/reference/storage-formats.md says what later releases promise about them. */

export interface ContainerKind {
  /** What one is called, after "a". */
  readonly name: string;
  readonly signature: string;
  /** The one that this release writes. It reads that and every earlier one. */
  readonly version: number;
  readonly maxBytes: number;
  readonly maxUnpackedBytes: number;
}

export const MEMORY_FILE: ContainerKind = {
  name: 'memory file',
  signature: 'TOKKYOM\x1A',
  version: 1,
  maxBytes: 64 << 10,
  maxUnpackedBytes: 64 << 10,
};

export const STATE_FILE: ContainerKind = {
  name: 'state file',
  signature: 'TOKKYOS\x1A',
  version: 1,
  maxBytes: 16 << 20,
  maxUnpackedBytes: 64 << 20,
};

export const LINK: ContainerKind = {
  name: 'link',
  signature: 'TOKKYOL\x1A',
  version: 1,
  maxBytes: 256 << 10,
  maxUnpackedBytes: 1 << 20,
};
