import type { BrowserEngine, EngineOptions, Fallback } from '../browser-engine.ts';

export interface OpenOptions extends EngineOptions {
  apiKey: string | undefined;
  signal: AbortSignal;
  progress(text: string): void;
}

export async function openWebContainer(_options: OpenOptions): Promise<BrowserEngine | Fallback> {
  return { cause: 'This build has no WebContainer engine.', remedy: 'Use the built-in engine.' };
}
