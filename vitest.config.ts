import { defineConfig } from 'vitest/config';
import { nativeModules } from './test/support/native-modules.ts';

export default defineConfig({
  plugins: [nativeModules],
  test: {
    include: ['test/**/*.test.ts'],
    // Vitest would leave a core idle, which is half of a small machine.
    maxWorkers: '100%',
    // A worker keeps the machine from one file to the next, so it is loaded and optimised once.
    isolate: false,
    setupFiles: ['test/support/fresh-modules.ts'],
    // Generous, so that a slow machine fails no test: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
