/** What one session told, as text. */
export interface Facts {
  owner?: string;
  target?: string;
  expiryTime?: string;
}

export interface Format {
  emit(facts: Facts): void;
}
