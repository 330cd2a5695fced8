import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const { ASTERIX, CHROMIUM, AIRPORT } = process.env;
const folder = mkdtempSync(join(tmpdir(), "report-"));
let browser;

before(async () => {
  browser = await chromium.launch({ executablePath: CHROMIUM, args: ["--disable-gpu", "--disable-quic"] });
});
after(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true });
});

/** Runs `check` on the report of these arguments, and gives what the page logged and requested. */
async function visit(args, check, options = {}) {
  const file = join(folder, "report.html");
  execFileSync(ASTERIX, ["report", "-o", file, ...args]);
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 }, ...options });
  const [url, noise] = [pathToFileURL(file).href, []];
  page.on("console", (message) => noise.push(message.text()));
  page.on("pageerror", (error) => noise.push(error.message));
  page.on("request", (request) => request.url() === url || noise.push(request.url()));
  await page.goto(url);
  await check(page);
  await page.close();
  return noise;
}

async function quietly(args, check, options) {
  assert.deepEqual(await visit(args, check, options), []);
}

async function middle(locator) {
  const box = await locator.boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

async function tipAt(page, [x, y]) {
  await page.mouse.move(x, y);
  return (await page.locator("#tip").isVisible()) ? page.locator("#tip").innerText() : "";
}

function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);
}

const overview = (page) => page.locator(".plot").first();
const metresInView = (page) => overview(page).locator("svg").evaluate((svg) => svg.viewBox.baseVal.width);
const row = (page, section, name) => page.locator(`#${section} .row`, { hasText: name });
/** The simulated airport's reference transponder, whose track is the last and stands still. */
const transponder = (page) => overview(page).locator("circle").last();

test("the outage is on the first screen, in its place, also without the script", () =>
  quietly(
    [AIRPORT],
    async (page) => {
      assert.match(await page.locator("#problems li").first().innerText(), /Receiver 4: faulted, 10:01:40 to 10:02:40/);
      const lane = await row(page, "status", "Receiver 4").locator(".lane").boundingBox();
      const fault = await row(page, "status", "Receiver 4").locator(".fault").boundingBox();
      assertNear(((fault.x - lane.x) / lane.width) * 240, 100, 1);
      assertNear((fault.width / lane.width) * 240, 60, 1);
      assert.ok(fault.y < 600);
    },
    { javaScriptEnabled: false },
  ));

test("hovering tells of tracks, states and shares", () =>
  quietly([AIRPORT], async (page) => {
    const track = await tipAt(page, await middle(transponder(page)));
    assert.match(track, /^REF1, track 107, address fa0007\n10:0\d:\d\d\.\d, 48\.496\d\d°N 3\.[45]\d{4}°E\nCAT020 from 0\/1$/);
    const fault = row(page, "status", "Receiver 4").locator(".fault");
    assert.equal(await tipAt(page, await middle(fault)), "Receiver 4\nfaulted 10:01:40 to 10:02:40");
    assert.equal(await row(page, "receivers", "Receiver 3").isVisible(), false);
    await page.locator("#receivers summary").click();
    const lane = await row(page, "receivers", "Receiver 3").locator(".lane").boundingBox();
    assert.match(await tipAt(page, [lane.x + 2, lane.y + 5]), /^Receiver 3: [\d.]+%\n10:00:00 to 10:00:0\d$/);
    assert.equal(await tipAt(page, [5, 5]), "");
  }));

test("the surface has a closer plot, which tells of the same tracks", () =>
  quietly([AIRPORT], async (page) => {
    const surface = page.locator(".plot", { hasText: "Surface" });
    assert.ok((await surface.locator("svg").evaluate((svg) => svg.viewBox.baseVal.width)) < (await metresInView(page)) / 2);
    assert.match(await tipAt(page, await middle(surface.locator("circle").last())), /^REF1, track 107/);
  }));

test("the wheel zooms around the pointer, dragging pans, and the buttons work", () =>
  quietly([AIRPORT], async (page) => {
    const [home, start] = [await metresInView(page), await middle(transponder(page))];
    const labelHeight = async () => (await overview(page).locator(".target", { hasText: "REF1" }).boundingBox()).height;
    const height = await labelHeight();
    await page.mouse.move(...start);
    await page.mouse.wheel(0, -600);
    await page.waitForFunction((home) => document.querySelector(".view svg").viewBox.baseVal.width < home / 2, home);
    (await middle(transponder(page))).forEach((now, axis) => assertNear(now, start[axis], 4));
    assertNear(await labelHeight(), height, 2);

    await page.mouse.down();
    await page.mouse.move(start[0] - 80, start[1] - 30);
    await page.mouse.up();
    const moved = await middle(transponder(page));
    assertNear(moved[0], start[0] - 80, 4);
    assertNear(moved[1], start[1] - 30, 4);
    assert.match(await tipAt(page, moved), /^REF1/);

    for (const [name, factor] of [["Reset the view", 1], ["Zoom in", 0.5], ["Zoom out", 1]]) {
      await overview(page).getByRole("button", { name }).click();
      assertNear(await metresInView(page), home * factor, 1);
    }
  }));

test("the scale bar is true at any zoom", () =>
  quietly([AIRPORT], async (page) => {
    for (let step = 0; step < 4; step++) {
      const [number, unit] = (await overview(page).locator(".scale").innerText()).split(" ");
      const pixelsPerMetre = (await overview(page).locator(".scale").boundingBox()).width / (number * { m: 1, km: 1000 }[unit]);
      // SIM101 goes from 5,500 m west to 560 m east.
      const pixels = await page.locator(".trace").first().evaluate((path) => path.getBBox().width * path.getScreenCTM().a);
      assertNear(pixels / pixelsPerMetre, 6060, 100);
      await overview(page).getByRole("button", { name: "Zoom in" }).click();
    }
  }));

test("hostile call signs, file names and specs stay text", () => {
  const hostile = `"'></title></svg></script><img src=x onerror=alert(1)>&amp;`;
  const [spec, input] = [join(folder, "spec.json"), join(folder, `<img src=x onerror=alert(1)>"&amp;.raw`)];
  const position = { bits: 16, signed: true, unit: "m" };
  const items = [
    { id: "010", name: "call_sign", bits: 512, text: "ascii" },
    { id: "020", name: "x", ...position },
    { id: "030", name: "y", ...position },
    { id: "040", name: "track", bits: 8 },
  ];
  const marks = { call_sign: "010", x: "020", y: "030", track: "040" };
  writeFileSync(spec, JSON.stringify({ category: 250, edition: "1.0", title: hostile, items, uap: items.map((it) => it.id), marks }));
  const line = JSON.stringify({ cat: 250, items: { I010: `${hostile}\n\t`, I020: -900, I030: 0, I040: 1 } });
  execFileSync(ASTERIX, ["encode", "--spec", spec, "-o", input, "-"], { input: line });
  return quietly(["--spec", spec, "--from", "raw", input], async (page) => {
    assert.equal(await page.locator("img").count(), 0);
    assert.equal(await page.locator("h1").innerText(), `<img src=x onerror=alert(1)>"&amp;.raw`);
    assert.equal(await page.locator("#rates td").last().innerText(), hostile);
    assert.equal(await page.locator(".target").textContent(), `${hostile}\\n\\t`);
    const tip = await tipAt(page, await middle(page.locator(".view circle")));
    assert.equal(tip, `${hostile}\\n\\t, track 1\nx -900 m, y 0 m\nCAT250`);
  });
});

test("the policy would stop a request or a foreign script", async () => {
  let requests = 0;
  const server = createServer((_, response) => response.end(String(++requests))).unref();
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const noise = await visit([AIRPORT], async (page) => {
    const ran = await page.evaluate(async (src) => {
      document.body.append(Object.assign(document.createElement("script"), { textContent: "window.ran = true" }));
      await new Promise((onerror) => Object.assign(new Image(), { onerror, src }));
      return "ran" in window;
    }, `http://127.0.0.1:${server.address().port}/`);
    assert.equal(ran, false);
  });
  server.close();
  assert.equal(requests, 0);
  assert.match(noise.join(), /Content Security Policy/);
});

test("a narrow window needs no sideways scrolling", () =>
  quietly(
    [AIRPORT],
    async (page) => assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360),
    { viewport: { width: 360, height: 700 } },
  ));

test("print keeps the colours and drops the buttons", () =>
  quietly([AIRPORT], async (page) => {
    await page.emulateMedia({ media: "print" });
    assert.equal(await overview(page).locator(".zoom").isVisible(), false);
    assert.equal(await page.locator(".lane .fault").evaluate((it) => getComputedStyle(it).printColorAdjust), "exact");
  }));
