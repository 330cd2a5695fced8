// Zoom and hover. The page is complete without this script, which only ever sets text, not markup.
"use strict";

/** @typedef {{ x: number, y: number, width: number, height: number }} Box */
/** @typedef {{ x: number, y: number, path: SVGPathElement, name: string, details: string }} Fix */

const HOVER_PIXELS = 16;
const NARROWEST_METRES = 20;
const WIDEST_METRES = 6e7;

const tip = addOverlay("tip");
const ring = addOverlay("ring");

/**
 * @param {string} id
 * @returns {HTMLElement}
 */
function addOverlay(id) {
  return document.body.appendChild(Object.assign(document.createElement("div"), { id, hidden: true }));
}

/**
 * @param {MouseEvent} event
 * @param {string[]} lines
 * @returns {void}
 */
function showTip(event, lines) {
  tip.textContent = lines.join("\n");
  tip.hidden = false;
  const room = document.documentElement.clientWidth - tip.offsetWidth - 4;
  const above = event.clientY - tip.offsetHeight - 14;
  tip.style.left = `${Math.max(4, Math.min(event.clientX + 14, room))}px`;
  tip.style.top = `${above < 0 ? event.clientY + 20 : above}px`;
}

/** @returns {void} */
function hideTip() {
  tip.hidden = ring.hidden = true;
  document.querySelector(".hovered")?.classList.remove("hovered");
}

/**
 * Lines with cells, as attributes hold them.
 * @param {string | undefined} text
 * @returns {string[][]}
 */
function rows(text) {
  return (text ?? "").split("\n").map((line) => line.split("\t"));
}

/**
 * @param {HTMLElement} chart
 * @returns {void}
 */
function setUpChart(chart) {
  const columns = rows(chart.dataset.columns);
  /** @param {PointerEvent} event */
  const hover = (event) => {
    hideTip();
    const target = /** @type {Element} */ (event.target);
    const lane = target.closest(".lane");
    if (!lane) return;
    const name = lane.previousElementSibling?.textContent ?? "";
    const span = target.closest("i")?.dataset.tip;
    const { left, width } = lane.getBoundingClientRect();
    const place = columns.findIndex(([end]) => Number(end) >= ((event.clientX - left) / width) * 100);
    const value = rows(lane.querySelector("svg")?.dataset.values)[0][place];
    if (span) showTip(event, [name, span]);
    else if (value) showTip(event, [`${name}: ${value}`, columns[place][1]]);
  };
  chart.addEventListener("pointermove", hover);
  chart.addEventListener("pointerdown", hover);
}

/**
 * Pairs each point of the paths with its line of details.
 * @param {SVGSVGElement} svg
 * @returns {Fix[]}
 */
function readFixes(svg) {
  const owner = svg.querySelector("use") ? (document.getElementById("traces") ?? svg) : svg;
  const paths = /** @type {NodeListOf<SVGPathElement>} */ (owner.querySelectorAll(".trace"));
  return [...paths].flatMap((path) => {
    const lines = rows(path.dataset.fixes);
    const points = (path.getAttribute("d") ?? "").matchAll(/(-?[\d.]+) (-?[\d.]+)/g);
    let name = "";
    return [...points].map(([, x, y], place) => {
      name = lines[place][1] ?? name;
      return { x: Number(x), y: Number(y), path, name, details: lines[place][0] };
    });
  });
}

class Plot {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    const { x, y, width, height } = svg.viewBox.baseVal;
    this.svg = svg;
    /** @type {Box} */
    this.home = { x, y, width, height };
    this.box = this.home;
    /** The width in pixels that the labels were spaced for. */
    this.labelledWidth = width / Number(svg.style.getPropertyValue("--pixel"));
    /** @type {Fix[] | undefined} */
    this.fixes = undefined;
    /** @type {[number, number] | undefined} The place that the pointer holds while it drags. */
    this.grip = undefined;

    svg.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
    svg.addEventListener("dblclick", (event) => this.zoom(0.5, this.place(event)));
    svg.addEventListener("pointerdown", (event) => {
      this.hover(event);
      if (event.button !== 0) return;
      this.grip = this.place(event);
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("lostpointercapture", () => (this.grip = undefined));
    svg.addEventListener("pointermove", (event) => (this.grip ? this.drag(event, this.grip) : this.hover(event)));
    new ResizeObserver(() => this.show(this.box)).observe(svg);

    const buttons = Object.assign(document.createElement("div"), { className: "zoom" });
    /** @type {[string, string, () => void][]} */
    const actions = [
      ["+", "Zoom in", () => this.zoom(0.5)],
      ["−", "Zoom out", () => this.zoom(2)],
      ["Reset", "Reset the view", () => this.show(this.home)],
    ];
    for (const [textContent, ariaLabel, onclick] of actions) {
      buttons.append(Object.assign(document.createElement("button"), { textContent, ariaLabel, onclick }));
    }
    svg.parentElement?.after(buttons);
  }

  /** @returns {number} */
  metresPerPixel() {
    return this.box.width / this.svg.getBoundingClientRect().width;
  }

  /**
   * @param {MouseEvent} event
   * @returns {[number, number]} The pointer, in metres.
   */
  place(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    const pixel = this.metresPerPixel();
    return [this.box.x + (event.clientX - left) * pixel, this.box.y + (event.clientY - top) * pixel];
  }

  /**
   * @param {Box} box
   * @returns {void}
   */
  show(box) {
    this.box = box;
    this.svg.setAttribute("viewBox", `${box.x} ${box.y} ${box.width} ${box.height}`);
    // In a narrow window labels shrink a little, or they would run into each other.
    const labelPixel = Math.min(this.metresPerPixel(), (1.3 * box.width) / this.labelledWidth);
    this.svg.style.setProperty("--pixel", String(labelPixel));
    const power = 10 ** Math.floor(Math.log10(box.width / 4));
    const metres = power * ([5, 2].find((factor) => factor * power <= box.width / 4) ?? 1);
    const scale = /** @type {HTMLElement} */ (this.svg.parentElement?.querySelector(".scale"));
    scale.style.width = `${(metres / box.width) * 100}%`;
    scale.textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
    hideTip();
  }

  /**
   * @param {number} factor What the width is multiplied by.
   * @param {[number, number]} [fixed] The place that stays where it is: by default, the middle.
   * @returns {void}
   */
  zoom(factor, fixed) {
    const { x, y, width, height } = this.box;
    const [fixedX, fixedY] = fixed ?? [x + width / 2, y + height / 2];
    const by = Math.min(Math.max(factor, NARROWEST_METRES / width), WIDEST_METRES / width);
    this.show({ x: fixedX + (x - fixedX) * by, y: fixedY + (y - fixedY) * by, width: width * by, height: height * by });
  }

  /**
   * @param {WheelEvent} event
   * @returns {void}
   */
  wheel(event) {
    const widest = this.home.width / this.box.width;
    // Once all is in view, the wheel scrolls the page again.
    if (event.deltaY > 0 && widest < 1.001) return;
    event.preventDefault();
    const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * 30;
    this.zoom(Math.min(2 ** (pixels / 300), Math.max(widest, 1)), this.place(event));
  }

  /**
   * @param {PointerEvent} event
   * @param {[number, number]} grip
   * @returns {void}
   */
  drag(event, grip) {
    const [x, y] = this.place(event);
    this.show({ ...this.box, x: this.box.x + grip[0] - x, y: this.box.y + grip[1] - y });
  }

  /**
   * @param {PointerEvent} event
   * @returns {void}
   */
  hover(event) {
    hideTip();
    const [x, y] = this.place(event);
    const pixel = this.metresPerPixel();
    /** @type {Fix | undefined} */
    let nearest;
    let least = (HOVER_PIXELS * pixel) ** 2;
    for (const fix of (this.fixes ??= readFixes(this.svg))) {
      const squared = (fix.x - x) ** 2 + (fix.y - y) ** 2;
      if (squared < least) [nearest, least] = [fix, squared];
    }
    if (!nearest) return;
    nearest.path.classList.add("hovered");
    ring.style.left = `${event.clientX + (nearest.x - x) / pixel}px`;
    ring.style.top = `${event.clientY + (nearest.y - y) / pixel}px`;
    ring.hidden = false;
    showTip(event, [nearest.name, nearest.details, nearest.path.dataset.stream ?? ""]);
  }
}

for (const area of document.querySelectorAll(".chart, .view > svg")) {
  if (area instanceof SVGSVGElement) new Plot(area);
  else if (area instanceof HTMLElement) setUpChart(area);
  // A finger leaves as soon as it lifts, and its tip should stay.
  area.addEventListener("pointerleave", (event) => {
    if (/** @type {PointerEvent} */ (event).pointerType !== "touch") hideTip();
  });
}
document.addEventListener("scroll", hideTip);
