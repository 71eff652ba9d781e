import { defineConfig } from 'vite';

// The `plerion` command and the package's export, for plain Node, with every library bundled in.
export default defineConfig({
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: 'node18.15',
    license: { fileName: 'third-party-licences.md' },
    outDir: 'dist',
    rolldownOptions: {
      input: {
        plerion: 'src-main/cli/main.ts',
        library: 'src-main/cli/library.ts',
        'fit-worker': 'src-main/engine-host/fit-worker.ts',
      },
      output: [
        { format: 'cjs', entryFileNames: '[name].cjs', chunkFileNames: '[name]-[hash].cjs' },
        { format: 'es', entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
      ],
    },
  },
});
