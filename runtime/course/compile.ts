/** Compiles a folder of lessons into the data that the site fetches. */
import type { CompiledCourse, CourseIndex } from './types.ts';

export async function compileCourse(dir: string): Promise<CompiledCourse> {
  const index: CourseIndex = { version: 1, title: dir, tracks: [] };
  const files = new Map([['course/index.json', JSON.stringify(index)]]);
  return { files, routes: [], index, apiLinks: [], problems: [] };
}
