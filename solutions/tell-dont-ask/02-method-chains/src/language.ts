/** A language code, such as `de`. */
export type Language = string;
