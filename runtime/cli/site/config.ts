/** A site owner's settings, from `bolide.config.json`. Every page carries them. */
import { existsSync, readFileSync } from 'node:fs';
import * as v from 'valibot';
import { decodeText } from '../../build/text.ts';
import { CliError } from '../command.ts';

export const DEFAULT_SITE_PORT = 4100;

const DEFAULT_FILE = 'bolide.config.json';

const schema = v.strictObject(
  {
    engine: v.optional(v.picklist(['worker', 'webcontainer'], 'it must be "worker" or "webcontainer"')),
    webcontainerApiKey: v.optional(v.string('it must be text')),
  },
  'the settings are an object with "engine" and "webcontainerApiKey"',
);

export type SiteConfig = v.InferOutput<typeof schema> & { workshop?: unknown; release?: string };

/** Reads the named file, or `bolide.config.json` in the current folder if there is one. */
export function readConfig(file?: string): SiteConfig {
  const path = file ?? DEFAULT_FILE;
  if (!existsSync(path)) {
    if (file === undefined) return {};
    throw new CliError(`There is no file ${path}.`);
  }
  let json: unknown;
  try {
    json = JSON.parse(decodeText(readFileSync(path)));
  } catch (error) {
    throw new CliError(`${path} is not valid JSON: ${(error as Error).message}`);
  }
  const result = v.safeParse(schema, json);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new CliError(`${path}: ${v.getDotPath(issue) ?? 'the file'} is not accepted: ${issue.message}.`);
}
