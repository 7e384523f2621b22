/** Collects a build's findings. One that both sides make is listed once. */
import type { Side, SourcePlace } from '../meteor/host.ts';
import type { Diagnostic } from './types.ts';

export const BOTH_SIDES: readonly Side[] = ['client', 'server'];

export class Diagnostics {
  private readonly found = new Map<string, Diagnostic>();

  error(sides: readonly Side[], place: Partial<SourcePlace> & { path: string }, message: string): void {
    const entry = this.add('error', place, message);
    entry.sides = BOTH_SIDES.filter((side) => sides.includes(side) || entry.sides.includes(side));
  }

  warn(place: Partial<SourcePlace> & { path: string }, message: string): void {
    this.add('warning', place, message);
  }

  stops(side: Side): boolean {
    return this.list().some(({ sides }) => sides.includes(side));
  }

  list(): Diagnostic[] {
    return [...this.found.values()];
  }

  private add(severity: Diagnostic['severity'], where: Partial<SourcePlace>, message: string): Diagnostic {
    const place = { path: where.path!, line: where.line ?? 1, column: where.column ?? 1 };
    const key = JSON.stringify([severity, place, message]);
    if (!this.found.has(key)) this.found.set(key, { severity, message, place, sides: [] });
    return this.found.get(key)!;
  }
}
