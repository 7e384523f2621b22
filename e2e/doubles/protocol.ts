/** What the double's two halves say to each other. Bytes travel as base64. */
import type { SpawnOptions } from '@webcontainer/api';

export interface HostApi {
  boot(workdirName: string): Promise<{ workdir: string; path: string }>;
  mkdir(request: { path: string; recursive?: boolean }): Promise<unknown>;
  writeFile(request: { path: string; base64: string }): Promise<void>;
  readFile(path: string): Promise<string>;
  readdir(path: string): Promise<{ name: string; file: boolean; directory: boolean }[]>;
  rm(request: { path: string; force?: boolean; recursive?: boolean }): Promise<void>;
  rename(request: { from: string; to: string }): Promise<void>;
  watch(request: { id: number; path: string }): void;
  unwatch(id: number): void;
  spawn(request: { id: number; command: string; args: string[] } & SpawnOptions): void;
  input(request: { id: number; text: string }): void;
  kill(id: number): void;
}

export interface PageApi {
  output(event: { id: number; text: string }): void;
  exit(event: { id: number; code: number }): void;
  changed(event: { id: number; path: string }): void;
  listening(port: number): void;
  error(message: string): void;
}
