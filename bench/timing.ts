/** How everything is timed. The LEMON and SciPy peers repeat their runs by the same rule. */

export type Clock = "wall" | "cpu";

/** In milliseconds. CPU time counts every thread, the garbage collector's and the compiler's too. */
export function now(clock: Clock): number {
  if (clock === "wall") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

export function timeOnce<Result>(clock: Clock, run: () => Result): { time: number; result: Result } {
  const start = now(clock);
  const result = run();
  return { time: now(clock) - start, result };
}

/** The median of three runs (fewer once 3 s are spent), or of up to 25 that fit in 1.5 s. */
export function timeRepeatedly<Result>(clock: Clock, run: () => Result): { time: number; result: Result } {
  const times: number[] = [];
  for (let spent = 0; ;) {
    const { time, result } = timeOnce(clock, run);
    times.push(time);
    spent += time;
    if (times.length === 25 || spent >= (times.length < 3 ? 3000 : 1500)) return { time: median(times), result };
  }
}

/** The lower one, where there are two. */
export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[(values.length - 1) >> 1];
}
