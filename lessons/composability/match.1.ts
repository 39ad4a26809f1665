export class Match {
  goalBy(_player: string): void {}
}
