export class SideDish {
  addTo(): void {}
}
