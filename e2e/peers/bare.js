// No engine, and one dot: the least that any first particle can take.
export function start(canvas) {
  const pen = Object.assign(canvas.getContext('2d', { willReadFrequently: true }), { fillStyle: 'red' });
  return { frame: () => pen.fillRect(0, 0, 8, 8) };
}
