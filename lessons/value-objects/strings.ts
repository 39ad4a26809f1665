export function isVisible(text: string, background: string): boolean {
  return text.toLowerCase() !== background.toLowerCase();
}

export function addSwatch(palette: string[], colour: string): string[] {
  return palette.includes(colour) ? palette : [...palette, colour];
}
