import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { applyDraft, makeDraft, UNTOUCHED } from './drafts.ts';
import { MAX_FILE_BYTES, readProgressFile } from './progress-file.ts';
import { ProgressStore } from './progress-store.svelte.ts';
import { memoryStorage } from './testing/memory-storage.ts';

const fixture = (name) => readFileSync(new URL(`./fixtures/${name}.json`, import.meta.url), 'utf8');
const storeOn = (storage) => new ProgressStore(() => storage);
const draftOf = (text, savedAt = 1) => ({ ...makeDraft(new Map(), new Map([['a.js', text]]), 'h'), savedAt });
const ID = 'library/helpers';
const KEY = `bolide:step:${ID}`;

describe('stored progress', () => {
  test('format 1 opens whole', () => {
    const store = storeOn(
      memoryStorage({ [KEY]: fixture('step-v1'), 'bolide:position': fixture('position-v1') }),
    );
    expect(store.position).toBe(ID);
    expect(store.step(ID)).toEqual(JSON.parse(fixture('step-v1')));
    expect([...applyDraft(new Map([['client/old.js', '']]), store.step(ID).draft)]).toEqual([
      ['client/main.js', '// Café, “quoted”, 5 €\n'],
      ['__proto__', 'a file like any other'],
      ['public/dot.gif', new TextEncoder().encode('GIF8')],
    ]);
  });

  test('a newer format is never overwritten, and work goes on in memory', () => {
    const newer = '{"version":2}';
    const storage = memoryStorage({ [KEY]: newer, 'bolide:position': newer });
    const store = storeOn(storage);
    store.update(ID, () => ({ draft: draftOf('mine') }));
    store.position = ID;
    expect({ ...storage }).toEqual({ [KEY]: newer, 'bolide:position': newer });
    expect(store.trouble).toBe('newer');
    expect(store.step(ID).draft).toEqual(draftOf('mine'));
  });

  test('a damaged record is set aside before the step starts afresh', () => {
    const cut = fixture('step-v1').slice(0, 150);
    const storage = memoryStorage({ [KEY]: cut });
    const store = storeOn(storage);
    expect(store.isDamaged(ID)).toBe(true);
    store.update(ID, () => ({ hints: 1 }));
    expect(storage[`bolide:damaged:${ID}`]).toBe(cut);
    expect(storeOn(storage).step(ID)).toEqual({ ...UNTOUCHED, hints: 1 });
  });

  test('denied storage is reported, and the work can still be exported', () => {
    const store = new ProgressStore(() => {
      throw new DOMException('Denied', 'SecurityError');
    });
    store.update(ID, () => ({ draft: draftOf('mine') }));
    expect(store.trouble).toBe('denied');
    expect(store.export().steps).toEqual([[ID, { ...UNTOUCHED, draft: draftOf('mine') }]]);
  });

  test('what did not fit is stored once there is room', () => {
    const limits = { quota: 10 };
    const storage = memoryStorage({}, limits);
    const store = storeOn(storage);
    store.update(ID, () => ({ draft: draftOf('mine') }));
    expect(store.trouble).toBe('full');
    limits.quota = Infinity;
    store.update('library/other', () => ({ done: true }));
    expect(store.trouble).toBe(null);
    expect(storeOn(storage).step(ID).draft).toEqual(draftOf('mine'));
  });
});

describe('a progress file', () => {
  const text = fixture('progress-file-v1');
  const read = (content) => readProgressFile(new File([content], 'saved.json'));

  test.each([
    ['as exported', text],
    ['with a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ])('of format 1 imports whole %s', async (_, content) => {
    const store = storeOn(memoryStorage());
    store.import(await read(content));
    expect(store.export()).toEqual(JSON.parse(text));
  });

  test.each([
    [text.slice(0, 200), /cut off/],
    ['{"name":"an-app"}', /not a Bolide progress file: “format”/],
    ['null', /not a Bolide progress file/],
    [text.replace('"version": 1', '"version": 7'), /newer release of Bolide: it has format 7/],
    [text.replace('public/dot.gif', '../dot.gif'), /draft\.binary\.0\.0/],
    [new Uint8Array(MAX_FILE_BYTES + 1), /larger than 20 MB/],
  ])('is refused with the cause (%#)', (content, message) => expect(read(content)).rejects.toThrow(message));

  test.each([
    [1, 'client/main.js', 'a.js'],
    [Date.UTC(2100, 0), 'a.js', 'client/main.js'],
  ])('adds to the work that is here, and the later draft leads (%#)', async (savedAt, leading, kept) => {
    const store = storeOn(memoryStorage());
    store.update(ID, () => ({ draft: draftOf('mine', savedAt) }));
    store.import(await read(text));
    store.import(await read(text));
    const { done, draft, attempts } = store.step(ID);
    expect(done).toBe(true);
    expect(draft.files[0][0]).toBe(leading);
    expect(attempts.map(({ reason }) => reason).sort()).toEqual(['conflict', 'solution']);
    expect(attempts.find(({ reason }) => reason === 'conflict').files[0][0]).toBe(kept);
  });
});
