/** An angle brought into one period, from 0 up to but not including its end. */
export const wrapped = (angle: number, period = 360): number =>
  angle > 0 && angle < period ? angle : ((angle % period) + period) % period;
