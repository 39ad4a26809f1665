const stringOrComment = /"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?|`(?:[^`\\]|\\[^])*`?|\/\/.*|\/\*[^]*?(?:\*\/|$)/g;

export function withoutComments(code: string): string {
  return code.replace(stringOrComment, (found) => (found.startsWith("/") ? " " : found));
}

/** Strings and comments become spaces, so all that is left is code, and it is where it was. */
export function withTextBlanked(code: string): string {
  return code.replace(stringOrComment, (found) => found.replace(/./g, " "));
}
