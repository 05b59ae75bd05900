export interface Progress {
  /** `fraction` is from 0 to 1; leave it out where the total is unknown. */
  update(label: string, fraction?: number): void;
  clear(): void;
}

const barWidth = 20;
const redrawMilliseconds = 80;

/** One line on standard error that redraws itself. Silent unless that is a terminal. */
export function progressLine(): Progress {
  const stream = process.stderr;
  let drawnAt = 0;
  return {
    update(label, fraction) {
      if (!stream.isTTY || performance.now() - drawnAt < redrawMilliseconds) return;
      drawnAt = performance.now();
      const filled = Math.round(Math.min(1, fraction ?? 0) * barWidth);
      const bar = fraction === undefined ? "" : `${"█".repeat(filled)}${"░".repeat(barWidth - filled)} `;
      stream.write(`\r\x1b[K${(bar + label).slice(0, (stream.columns || 80) - 1)}`);
    },
    clear() {
      if (stream.isTTY && drawnAt > 0) stream.write("\r\x1b[K");
      drawnAt = 0;
    },
  };
}
