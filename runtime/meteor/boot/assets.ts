/**
 * ## Assets
 *
 * A server global that reads the files of `private/`. A path is relative to that folder.
 *
 * ### Assets.getTextAsync
 *
 * `await Assets.getTextAsync(path)` gives a file's text. Releases below 3 also have `Assets.getText`.
 *
 * ### Assets.getBinaryAsync
 *
 * `await Assets.getBinaryAsync(path)` gives a file's bytes as a `Uint8Array`. Releases below 3 also
 * have `Assets.getBinary`.
 *
 * ### Assets.absoluteFilePath
 *
 * `Assets.absoluteFilePath(path)` gives a file's place on disk. Only `bolide run` has a disk.
 */
import type { ServerProgram } from '../../build/types.ts';
import { fromBase64 } from '../ejson/base64.ts';

type Callback<Value> = (error: unknown, value?: Value) => void;

/** `folder` is where `private/` lies on disk, if anywhere. */
export function createAssets({ assets, dialect }: ServerProgram, folder?: string): object {
  const byPath = new Map(assets.map((asset) => [asset[0].normalize(), asset]));

  function find(path: string): ServerProgram['assets'][number] {
    const asset = byPath.get(String(path).normalize());
    if (asset) return asset;
    throw new Error(`Unknown asset: ${path}`);
  }

  const binary = (path: string) => fromBase64(find(path)[1]);
  const text = (path: string) => find(path)[2] ?? new TextDecoder().decode(binary(path));

  /** Each reader also takes a callback in place of giving a result. */
  function reader<Value>(read: (path: string) => Value, sync: boolean) {
    return (path: string, callback?: Callback<Value>) => {
      if (sync && !callback) return read(path);
      const result = Promise.resolve(path).then(read);
      return callback ? void result.then((value) => callback(undefined, value), callback) : result;
    };
  }

  return {
    getTextAsync: reader(text, false),
    getBinaryAsync: reader(binary, false),
    ...(dialect === 'classic' && { getText: reader(text, true), getBinary: reader(binary, true) }),
    absoluteFilePath(path: string): string {
      const [name] = find(path);
      if (folder !== undefined) return `${folder}/${name}`;
      throw new Error(
        `${name} is not on a disk here. Read it with Assets.getTextAsync or Assets.getBinaryAsync.`,
      );
    },
  };
}
