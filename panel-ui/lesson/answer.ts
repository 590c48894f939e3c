/** Digits, or groups of three with one kind of separator. A full stop is a decimal point. */
const NUMBER = /^[+-]?(\d+|[1-9]\d{0,2}([ ,'’_])\d{3}(\2\d{3})*)(\.\d*)?$/;

/** The whole number that a learner has typed; undefined for anything else. */
export function readAnswer(typed: string): number | undefined {
  const text = typed.normalize('NFKC').trim();
  const value = Number(text.replace(/[ ,'’_]/g, ''));
  return NUMBER.test(text) && !/\.\d*[1-9]/.test(text) ? value : undefined;
}
