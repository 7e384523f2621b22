/** QR codes, for a page and for a terminal. */
import qrcode from 'qrcode-generator';

/** The light border that scanners need, in modules. */
const QUIET_ZONE = 4;

/** Rows of modules, border included. `true` is dark. */
export function qrModules(url: string): boolean[][] {
  const code = qrcode(0, 'M');
  code.addData(url);
  code.make();
  const size = code.getModuleCount();
  const places = Array.from({ length: size + 2 * QUIET_ZONE }, (_, index) => index - QUIET_ZONE);
  const inside = (place: number): boolean => place >= 0 && place < size;
  return places.map((y) => places.map((x) => inside(y) && inside(x) && code.isDark(y, x)));
}

const BLACK_ON_WHITE = '\x1b[38;5;16;48;5;231m';

/** Two rows of modules to a line. With `colour` it is dark on light, whatever the terminal's own colours. */
export function qrLines(url: string, colour: boolean): string[] {
  const rows = qrModules(url);
  return rows.flatMap((row, y) => {
    if (y % 2 === 1) return [];
    const line = row.map((dark, x) => ' ▄▀█'[2 * Number(dark) + Number(rows[y + 1]?.[x] ?? false)]).join('');
    return colour ? `${BLACK_ON_WHITE}${line}\x1b[0m` : line;
  });
}
