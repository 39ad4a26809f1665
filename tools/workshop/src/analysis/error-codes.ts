// TypeScript's numbers for the errors that we tell apart.
export const needsNewerLanguage = 2550;
export const unusedExpectError = 2578;
