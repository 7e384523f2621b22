// The import directions of docs/architecture.md.
const rule = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    // A recursive component imports itself.
    rule(
      'no-cycles',
      { path: '(.+)' },
      { circular: true, pathNot: '^$1$', viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
    rule(
      'runtime-stands-alone',
      { path: '^runtime/' },
      { path: '^(site|lessons|e2e|bench|scripts)/|node_modules/svelte/' },
    ),
    rule(
      'meteor-knows-no-engine',
      { path: '^runtime/meteor/' },
      { path: '^runtime/(?!meteor/)', dependencyTypesNot: ['type-only'] },
    ),
    rule('build-knows-no-engine', { path: '^runtime/build/' }, { path: '^runtime/(?!build/|meteor/)' }),
    rule(
      'only-the-cli-knows-the-cli',
      { path: '^(site|runtime/(?!cli/))', pathNot: 'vite\\.config' },
      { path: '^runtime/cli/' },
    ),
    rule('site-ships-no-tests-or-lessons', { path: '^site/' }, { path: '^(e2e|bench|lessons)/' }),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '\\.test\\.|/testing/|/fixtures/|/starters/' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'svelte', 'node', 'default'],
    },
  },
};
