// Constants and not an enum, because the bundler writes these in as numbers. The switch that
// performs a drawing then compares literals, where an enum would cost a lookup for each case.

export const Origin = 0;
export const CrankAngle = 1;
export const ShiftedAngle = 2;
export const GivenAngle = 3;
export const Scale = 4;
export const LookUp = 5;
export const Protractor = 6;
export const Join = 7;
export const Meet = 8;
export const Parallel = 9;
export const Perpendicular = 10;
export const Circle = 11;
export const CutLine = 12;
export const CutCircle = 13;
export const CutLineAgain = 14;
export const CutCircleAgain = 15;
export const Reach = 16;
export const Span = 17;
export const Along = 18;
export const Carry = 19;
export const StepOff = 20;
export const AngleBetween = 21;
export const OnSheet = 22;
export const Longer = 23;
export const Branch = 24;
export const Choose = 25;
