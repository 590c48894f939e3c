import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const MACHINE_FOLDERS = ['emulator', 'firmware', 'roms'].map((name) =>
  fileURLToPath(new URL(`${name}/`, import.meta.url))
    .replaceAll('\\', '/')
    .replace(/[^\w/]/g, '\\$&'),
);

import { nativeModules } from './test/support/native-modules.ts';

export default defineConfig({
  plugins: [nativeModules],
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Vitest's own loader turns each use of an import into a getter, which makes the machine four times slower.
    server: { deps: { external: [new RegExp(`^(${MACHINE_FOLDERS.join('|')})`)] } },
    execArgv: ['--import', 'tsx'],
    // Generous, so that a slow machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
