export interface ImportOptions {
  /** False leaves people out. */
  users?: boolean;
  /** Replaces the time that the source gives. */
  capturedAt?: Date;
}
