export class Trap {
  springOn(): void {}
}
