/** Runs in the page: the labels within `selector` that overlap or are cut off. */
export function labelFaults(selector: string): string[] {
  // A line of text is taller than its letters, and neighbours may share that slack.
  const SLACK = 0.1;
  const cornersOf = (text) => {
    const { x, y, width, height } = text.getBBox();
    const [top, bottom] = [y + SLACK * height, y + (1 - SLACK) * height];
    return [
      [x, top],
      [x + width, top],
      [x + width, bottom],
      [x, bottom],
    ].map(([left, down]) => new DOMPoint(left, down).matrixTransform(text.getScreenCTM()));
  };
  // Two rectangles, turned any way, are apart if they are so along a side of either.
  const areApart = (a, b) =>
    [1, 3].some((corner) => {
      const along = (corners) => corners.map(({ x, y }) => x * (a[corner].x - a[0].x) + y * (a[corner].y - a[0].y));
      return Math.max(...along(a)) <= Math.min(...along(b)) || Math.max(...along(b)) <= Math.min(...along(a));
    });
  const isInside = (point, element, { x, y, width, height }) => {
    const own = point.matrixTransform(element.getScreenCTM().inverse());
    return own.x >= x - 1 && own.x <= x + width + 1 && own.y >= y - 1 && own.y <= y + height + 1;
  };

  const faults: string[] = [];
  for (const root of document.querySelectorAll(selector)) {
    const texts = [...root.querySelectorAll('text')].filter((text) => text.textContent.trim());
    const labels = texts.map((text) => ({ text, corners: cornersOf(text) }));
    for (const [index, { text, corners }] of labels.entries()) {
      const frames = [root, text.ownerSVGElement].map((svg) => [svg, svg.viewBox.baseVal]);
      if (text.closest('.names')) frames.push([root, root.querySelector('clipPath path').getBBox()]);
      if (!frames.every(([svg, box]) => corners.every((corner) => isInside(corner, svg, box))))
        faults.push(`"${text.textContent}" is cut off in ${root.ariaLabel}`);
      for (const other of labels.slice(0, index))
        if (!areApart(corners, other.corners) && !areApart(other.corners, corners))
          faults.push(`"${text.textContent}" overlaps "${other.text.textContent}" in ${root.ariaLabel}`);
    }
  }
  for (const element of document.querySelectorAll('html:has(body), th, td, .matrix button'))
    if (element.scrollWidth > element.clientWidth + 1)
      faults.push(`${element.localName} "${element.textContent.slice(0, 30)}" is too wide`);
  return faults;
}
