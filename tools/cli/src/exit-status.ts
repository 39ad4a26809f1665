export const exitStatus = { allIsWell: 0, fallsShort: 1, couldNotRun: 2 } as const;
export type ExitStatus = (typeof exitStatus)[keyof typeof exitStatus];
