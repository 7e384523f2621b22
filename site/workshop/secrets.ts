/** What this browser signs in to the room with. Where storage is denied, it lasts until the page closes. */
import { readPreference, writePreference } from '../ui/preferences.ts';

function secret(name: string) {
  let unstored: string | null = null;
  return {
    read: (): string | null => readPreference(name) ?? unstored,
    write(value: string | null): void {
      writePreference(name, value);
      unstored = readPreference(name) === value ? null : value;
    },
  };
}

export const learnerToken = secret('room-token');
export const teacherKey = secret('room-key');
