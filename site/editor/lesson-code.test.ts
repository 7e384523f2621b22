/** The editor marks what the build finds, so a lesson's code must build without a word. */
import { beforeAll, expect, test } from 'vitest';
import { createBuilder } from '../../runtime/build/builder.ts';
import { packagePath } from '../../runtime/cli/paths.ts';
import { compileCourse } from '../../runtime/course/compile.ts';
import { findBlocks } from './spacebars/blocks.ts';

const projects = new Map();

beforeAll(async () => {
  const { index, files } = await compileCourse(packagePath('lessons'));
  const entries = (list) => list.map(({ path, text, url }) => [path, text ?? files.get(`course/${url}`)]);
  for (const id of index.tracks.flatMap(({ slug, steps }) => steps.map((step) => `${slug}/${step.slug}`))) {
    const { start, solution } = JSON.parse(String(files.get(`course/${id}.json`)));
    projects.set(`${id}, start`, new Map(entries(start)));
    if (!solution) continue;
    const solved = entries([...start, ...solution.files]).filter(
      ([path]) => !solution.deleted.includes(path),
    );
    projects.set(`${id}, solution`, new Map(solved));
  }
}, 120_000);

test('no start and no solution of a step gets an error or a warning', { timeout: 120_000 }, async () => {
  const builder = createBuilder();
  const alarms = [];
  for (const [name, files] of projects) {
    const { diagnostics } = await builder.build(files);
    alarms.push(...diagnostics.map(({ place, message }) => `${name}: ${place?.path}: ${message}`));
  }
  expect(projects.size).toBeGreaterThan(24);
  expect(alarms).toEqual([]);
});

test('every block tag of a lesson finds its partner', () => {
  const blocks = [...projects].flatMap(([name, files]) =>
    [...files]
      .filter(([path]) => path.endsWith('.html'))
      .flatMap(([path, text]) => findBlocks(text).map((block) => ({ ...block, where: `${name}: ${path}` }))),
  );
  expect(blocks).not.toEqual([]);
  expect(blocks.filter(({ close }) => !close)).toEqual([]);
});
