/** A soft white dot, as Motes makes from a radial gradient. */
export function dot(side) {
  const pen = Object.assign(document.createElement('canvas'), { width: side, height: side }).getContext('2d');
  const picture = pen.createImageData(side, side);
  picture.data.fill(255);
  for (let at = 0; at < side * side; at++) {
    const [x, y] = [at % side, Math.floor(at / side)].map(part => (2 * part) / (side - 1) - 1);
    picture.data[4 * at + 3] = 255 * (1 - Math.hypot(x, y));
  }
  pen.putImageData(picture, 0, 0);
  return pen.canvas;
}
