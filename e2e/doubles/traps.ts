/** How the double behaves where the real service is known to bite, or where its behaviour is unknown. */
export interface Traps {
  /** `blocked` never settles, until a test calls `unblockBoot()` in the page. */
  boot: 'quick' | 'blocked';
  echo: boolean;
  /** Turns LF into CRLF on output. */
  crlf: boolean;
  /** Puts colour codes into the output. */
  colours: boolean;
  /** The end of a longer line of input is lost. */
  lineLimit: number;
  exitCodeAfterKill: number;
  exitBeforeOutput: boolean;
}

/** On both, output is cut inside characters, CRLF on input becomes two LFs, and Node loses async context. */
export const TERMINALS = {
  harsh: {
    boot: 'quick',
    echo: true,
    crlf: true,
    colours: true,
    lineLimit: 1024,
    exitCodeAfterKill: 0,
    exitBeforeOutput: true,
  },
  plain: {
    boot: 'quick',
    echo: false,
    crlf: false,
    colours: false,
    lineLimit: 2 ** 30,
    exitCodeAfterKill: 143,
    exitBeforeOutput: false,
  },
} satisfies Record<string, Traps>;
