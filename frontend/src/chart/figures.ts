export const count = new Intl.NumberFormat("en");

/** Hours and minutes: "2:05". */
export function clock(minutes: number): string {
  const whole = Math.round(minutes);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}

/** How many whole steps lie behind this minute. */
export function stepsBy(stepMinutes: number, minute: number): number {
  return Math.floor(minute / stepMinutes + 1e-9);
}

/** Element i of a plan's curve counts up to minute (i + 1) * stepMinutes; the curve then stays level. */
export function countedBy(people: number[], stepMinutes: number, minute: number): number {
  return people[Math.min(stepsBy(stepMinutes, minute), people.length) - 1] ?? 0;
}
