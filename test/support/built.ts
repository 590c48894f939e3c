import { fileURLToPath } from 'node:url';

export const COMMAND = fileURLToPath(new URL('../../dist/tokkyo.js', import.meta.url));
