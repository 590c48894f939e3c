/** Bytes as text that needs no escaping in a URL (RFC 4648, section 5), without padding. */

export function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Reads as far as the text is whole bytes of that alphabet, and leaves it to a checksum to notice a loss. */
export function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const digits = text.slice(0, `${text}.`.search(/[^\w-]/));
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  return Uint8Array.from(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), (each) => each.charCodeAt(0));
}
