/** An angle brought into one period, from 0 up to but not including its end. */
export function wrapped(angle: number, period = 360): number {
  // A remainder is slow to find, and most angles are less than a period from nought.
  const near = angle < 0 ? angle + period : angle;
  return near > 0 && near < period ? near : ((angle % period) + period) % period;
}
