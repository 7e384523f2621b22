export type Monaco = typeof import('./monaco/index.ts');

/** Monaco does not support touch screens, where the plain editor gives the phone's own selection and paste. */
export function prefersPlainEditor(): boolean {
  return matchMedia('(pointer: coarse) and (hover: none)').matches;
}

/** `null` when it could not be fetched. The plain views then stay, and still work. */
export function loadMonaco(): Promise<Monaco | null> {
  return import('./monaco/index.ts').catch(() => null);
}
