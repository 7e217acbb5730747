/// <reference types="vitest/config" />
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import optimizeLocales from '@react-aria/optimize-locales-plugin';
import react from '@vitejs/plugin-react';
import { defineConfig, type HtmlTagDescriptor, type Plugin } from 'vite';

const project = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const OUT = project('dist/shell');

/** Makes the build complete for a static host: the shell's texts with their index, and compressed copies. */
const staticFiles: Plugin = {
  name: 'endcap-static-files',
  apply: 'build',
  writeBundle() {
    const tags = readdirSync(project('locales')).filter(
      (tag) => !tag.includes('.') && readdirSync(project(`locales/${tag}`)).includes('shell.json'),
    );
    for (const tag of tags) cpSync(project(`locales/${tag}/shell.json`), join(OUT, 'locales', tag, 'shell.json'));
    writeFileSync(join(OUT, 'locales/index.json'), JSON.stringify(tags));
    for (const name of readdirSync(join(OUT, 'assets')).filter((file) => /\.(js|css)$/.test(file))) {
      writeFileSync(join(OUT, 'assets', `${name}.gz`), gzipSync(readFileSync(join(OUT, 'assets', name)), { level: 9 }));
    }
  },
};

/** These need PostgreSQL's server, and choose their databases themselves. */
const BOTH_AT_ONCE = 'e2e/databases/*.test.ts';

/** Many cases of rules, parsing or wording, over queries that other files run too. They take minutes on PostgreSQL. */
const SLOW_ON_POSTGRES = [
  'e2e/**/terms.test.ts',
  'e2e/promotions/{rules,buy-x-get-y,evaluation,together}.test.ts',
  'e2e/pricing/{calculation,demo}.test.ts',
  'e2e/spreadsheets/{reading-*,import-samples,import-command}.test.ts',
  'e2e/{field-kinds/engine,exports/round-trip,demo/start}.test.ts',
  'e2e/{composer/composing,import-dialog/import,promotions/authoring,definitions/definitions}.test.ts',
  'e2e/{demo/catalog,api/workflows,api/sign-in,transfer-api/routes,pricing/settings,promotions/simulator}.test.ts',
  'e2e/{providers,plugins,configuration}/*.test.ts',
  'e2e/{transfer,inventory}/{round-trip,refusals,archive}.test.ts',
];

/** The test files that start an engine on the project's database. No other can differ between databases. */
function engineTests(): string[] {
  const startsEngine = /\b((start|fresh|transfer)Engine|shared[A-Z]\w+|\w*Scene|postgresDatabase)\(/;
  return readdirSync(project('e2e'), { recursive: true, encoding: 'utf8' })
    .map((file) => `e2e/${file.replaceAll('\\', '/')}`)
    .filter((file) => file.endsWith('.test.ts') && startsEngine.test(readFileSync(project(file), 'utf8')));
}

/** Names in the page all that the first screen needs, so that no file is found only when another has loaded. */
const firstScreen: Plugin = {
  name: 'endcap-first-screen',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler(html, { bundle = {} }) {
      const files = Object.values(bundle);
      const chunks = new Set(files.filter((file) => file.type === 'chunk' && file.name === 'draw'));
      for (const chunk of chunks)
        if (chunk.type === 'chunk') for (const name of chunk.imports) chunks.add(bundle[name]);
      const link = (name: string, attrs: Record<string, string>): HtmlTagDescriptor[] =>
        html.includes(name)
          ? []
          : [{ tag: 'link', attrs: { ...attrs, crossorigin: true, href: `./${name}` }, injectTo: 'head' }];
      return [
        ...[...chunks].flatMap((chunk) => [
          ...link(chunk.fileName, { rel: 'modulepreload' }),
          ...[...(chunk.viteMetadata?.importedCss ?? [])].flatMap((name) => link(name, { rel: 'stylesheet' })),
        ]),
        ...files
          .filter(({ fileName }) => fileName.includes('inter-latin-wght'))
          .flatMap(({ fileName }) => link(fileName, { rel: 'preload', as: 'font' })),
      ];
    },
  },
};

/** Each takes all that its module imports and no earlier one has. Otherwise the first form alone is 17 requests. */
const CHUNKS = [
  { name: 'index', test: /shell[\\/](index\.html|main\.tsx)$/, priority: 4 },
  { name: 'draw', test: /shell[\\/]app[\\/]draw\.tsx$/, priority: 3 },
  // Pages need these too, and must not wait for all that forms do.
  {
    name: 'shared',
    test: /(use-after-action\.ts|useMutation\.js|progress-steps\.tsx|arrow-right\.m?js)$/,
    priority: 2,
  },
  { name: 'inputs', test: /parameter-inputs\.tsx$/, priority: 2 },
  { name: 'forms', test: /shell[\\/]actions[\\/]action-dialog\.tsx$/, priority: 1 },
];

export default defineConfig({
  root: project('src/shell'),
  publicDir: project('public'),
  base: './',
  plugins: [
    react(),
    { ...optimizeLocales.vite({ locales: ['en', 'de', 'fr', 'ja'] }), enforce: 'pre' },
    firstScreen,
    staticFiles,
  ],
  build: {
    outDir: OUT,
    emptyOutDir: true,
    cssCodeSplit: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 700,
    rolldownOptions: {
      output: {
        codeSplitting: { groups: CHUNKS },
        // Forms load ahead of need. The hint has Chromium compile them then, rather than when one is opened.
        postBanner: ({ name }) => (['forms', 'inputs'].includes(name) ? '//# allFunctionsCalledOnLoad' : ''),
      },
    },
  },
  test: {
    root: project('.'),
    maxWorkers: 2,
    // Imports and long lists spend much of their time collecting short-lived objects.
    execArgv: ['--max-semi-space-size=64'],
    // Each test starts its own engine and database, so the code need not be loaded afresh for each file.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'sqlite', include: ['src/**/*.test.ts', 'e2e/**/*.test.ts'], exclude: [BOTH_AT_ONCE] },
      },
      {
        extends: true,
        test: {
          name: 'postgres',
          include: [BOTH_AT_ONCE, 'e2e/guards/sign-in-limits.test.ts', ...engineTests()],
          exclude: process.env.LONG_TESTS ? [] : SLOW_ON_POSTGRES,
          globalSetup: 'e2e/support/postgres-server.ts',
        },
      },
    ],
  },
});
