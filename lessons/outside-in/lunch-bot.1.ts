export class LunchBot {
  hear(): void {}
}
