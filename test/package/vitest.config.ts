import { defineConfig } from 'vitest/config';

// Apart from the unit tests because it installs packages, which takes a registry and a minute.
export default defineConfig({ test: { include: ['test/package/*.test.ts'], testTimeout: 600_000 } });
