const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    // The core's types refer to each other (a context holds the registry of things that take a context).
    forbid('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    forbid('resolvable', {}, { couldNotResolve: true }),
    forbid(
      'protocol-stands-alone',
      { path: '^src/protocol' },
      { path: '^src/(?!protocol)|^node_modules/(@types/)?react' },
    ),
    forbid('no-node-in-the-browser', { path: '^src/(protocol|shell)' }, { dependencyTypes: ['core'] }),
    forbid('shell-knows-only-the-protocol', { path: '^src/shell' }, { path: '^src/(?!shell|protocol|renderer-api)' }),
    forbid('engine-knows-only-the-protocol', { path: '^src/engine' }, { path: '^src/(?!engine|protocol)' }),
    forbid('nobody-imports-the-shell', { path: '^src/(?!shell)' }, { path: '^src/shell' }),
    forbid('store-is-lowest', { path: '^src/engine/store' }, { path: '^src/engine/(?!store)' }),
    forbid('core-imports-no-plugin', { path: '^src/engine/core' }, { path: '^src/engine/(plugins|http)' }),
    forbid('http-imports-no-plugin', { path: '^src/engine/http' }, { path: '^src/engine/plugins' }),
    forbid(
      'sql-only-in-the-store',
      { path: '^src/(?!engine/store)' },
      { path: 'node_modules/(@types/)?(kysely|better-sqlite3)' },
    ),
    forbid(
      'plugins-use-only-indexes',
      { path: '^src/engine/plugins/([^/]+)/' },
      { path: '^src/', pathNot: ['^src/engine/plugins/$1/', '^src/engine/(core|plugins/[^/]+)/index\\.ts$'] },
    ),
    forbid(
      'the-plugin-api-is-what-plugins-use',
      { path: '^src/plugin\\.ts$' },
      { path: '^src/', pathNot: '^src/engine/(core/(index|clashes)|plugins/[^/]+/index)\\.ts$' },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.ts$' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
