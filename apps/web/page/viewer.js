// Pans and zooms a picture by mouse, fingers or keys.

const STEP = 1.3;

export class Viewer {
  /** @param {HTMLElement} frame @param {HTMLImageElement} image */
  constructor(frame, image) {
    this.frame = frame;
    this.image = image;
    /** The size relative to that which fits the frame, and the offset of the picture's centre from the frame's. */
    this.view = { zoom: 1, x: 0, y: 0 };
    /** @type {Map<number, {x: number, y: number}>} */
    this.pointers = new Map();
    image.addEventListener("load", () => this.show());
    new ResizeObserver(() => this.show()).observe(frame);
    frame.addEventListener("keydown", (event) => this.press(event));
    frame.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(event.deltaY < 0 ? 1.15 : 1 / 1.15, this.place(event));
    });
    frame.addEventListener("pointerdown", (event) => {
      frame.setPointerCapture(event.pointerId);
      this.pointers.set(event.pointerId, this.place(event));
    });
    frame.addEventListener("pointermove", (event) => this.drag(event));
    frame.addEventListener("lostpointercapture", (event) => this.pointers.delete(event.pointerId));
  }

  fit() {
    this.view = { zoom: 1, x: 0, y: 0 };
    this.show();
  }

  /** @param {number} factor @param {{x: number, y: number}} [still] the point that stays where it is */
  zoom(factor, still = { x: 0, y: 0 }) {
    const { zoom, x, y } = this.view;
    const change = Math.min(Math.max(zoom * factor, 0.5), 60) / zoom;
    this.view = { zoom: zoom * change, x: still.x + (x - still.x) * change, y: still.y + (y - still.y) * change };
    this.show();
  }

  /** @param {number} right @param {number} down */
  pan(right, down) {
    this.view.x += right;
    this.view.y += down;
    this.show();
  }

  /** @param {MouseEvent} event @returns {{x: number, y: number}} relative to the frame's centre */
  place(event) {
    const box = this.frame.getBoundingClientRect();
    return { x: event.clientX - box.left - box.width / 2, y: event.clientY - box.top - box.height / 2 };
  }

  /** @param {PointerEvent} event */
  drag(event) {
    const from = this.pointers.get(event.pointerId);
    if (!from) return;
    const to = this.place(event);
    const other = [...this.pointers.values()].find((point) => point !== from);
    this.pointers.set(event.pointerId, to);
    if (other) {
      this.zoom(Math.hypot(to.x - other.x, to.y - other.y) / (Math.hypot(from.x - other.x, from.y - other.y) || 1), other);
    } else {
      this.pan(to.x - from.x, to.y - from.y);
    }
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    /** @type {Record<string, () => void>} */
    const actions = {
      "+": () => this.zoom(STEP), "=": () => this.zoom(STEP), "-": () => this.zoom(1 / STEP), 0: () => this.fit(),
      ArrowLeft: () => this.pan(50, 0), ArrowRight: () => this.pan(-50, 0),
      ArrowUp: () => this.pan(0, 50), ArrowDown: () => this.pan(0, -50),
    };
    if (event.ctrlKey || event.metaKey || event.altKey || !(event.key in actions)) return;
    event.preventDefault();
    actions[event.key]();
  }

  show() {
    const { frame, image, view } = this;
    if (!image.naturalWidth) return;
    const scale = view.zoom * Math.min(0.96 * frame.clientWidth / image.naturalWidth, 0.96 * frame.clientHeight / image.naturalHeight, 2.5);
    const [width, height] = [scale * image.naturalWidth, scale * image.naturalHeight];
    Object.assign(image.style, {
      width: `${width}px`,
      height: `${height}px`,
      left: `${view.x + (frame.clientWidth - width) / 2}px`,
      top: `${view.y + (frame.clientHeight - height) / 2}px`,
    });
  }
}
