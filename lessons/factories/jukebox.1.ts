export class Jukebox {
  choose(): void {}
}
