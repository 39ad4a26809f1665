/** Something about the project or the machine, not a bug of ours, keeps specs from running. */
export class CannotRun extends Error {
  override readonly name = "CannotRun";
}
