import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { EXAMPLES } from "../playground/src/page/examples";
import { ROOT } from "../test/support/cli";
import { launchChromium } from "./support/chromium";
import { eventually, PATIENCE } from "./support/wait";

const ADDRESS = pathToFileURL(join(ROOT, "playground/dist/index.html")).href;

let browser;
let page;
/** What the page threw, and each file that it asked a server for. */
let mishaps;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());
beforeEach(() => (mishaps = []));
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(mishaps).toEqual([]);
});

async function open(address = ADDRESS, options = {}) {
  page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"], ...options });
  page.setDefaultTimeout(PATIENCE);
  page.on("pageerror", (error) => mishaps.push(error.message));
  page.on("request", (request) => request.url().startsWith("http") && mishaps.push(request.url()));
  await page.goto(address);
  await shows("#count", "problem");
}

const editor = (name) => page.getByRole("textbox", { name, exact: true });
const press = (name) => page.getByRole("button", { name, exact: true }).click();
const shows = (selector, text) =>
  eventually(async () => expect(await page.locator(selector).innerText()).toContain(text));

async function write(name, text) {
  await editor(name).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

test("compiles as you type, and runs", async () => {
  await open();
  await write("ASL", 'var _n = 6 * 7;\nhint($"{_n} left");');
  await shows("#sqf-editor", 'hint format ["%1 left", _n];');
  await press("Run");
  await shows("#output", "42 left");
});

test("pasted SQF is converted, and undo brings the ASL back", async () => {
  await open();
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    "if (alive player) then {player setDamage 0};",
  );
  await editor("SQF").press("ControlOrMeta+v");
  await shows("#asl-editor", "if alive(player) {\n    player.setDamage(0);\n}");
  expect(await editor("SQF").innerText()).toBe("if (alive player) then {player setDamage 0};");
  await editor("ASL").press("ControlOrMeta+z");
  await shows("#sqf-editor", "MY_fnc_state = {");
});

test("marks an error, leads to it and mends it", async () => {
  await open();
  await write("ASL", 'hint("a")\nhint("b");');
  await shows("#problems", "missing-semicolon");
  await shows("#sqf-role", "waits");
  await page
    .locator("#asl-editor :is(.cm-lintRange-error, .cm-lintPoint-error)")
    .waitFor({ state: "attached" });
  await press("error in line 1");
  expect(await editor("ASL").evaluate((element) => element.matches(":focus"))).toBe(true);
  await press("Fix it");
  await shows("#count", "No problems");
  await shows("#sqf-editor", 'hint "a";');
});

test("an error of a run is shown at its ASL line", async () => {
  await open();
  await write("ASL", "var _all = [];\n\nhint(str(1 / count(_all)));");
  await press("Run");
  await shows("#run-problems", "error in line 3");
});

test.each(Object.keys(EXAMPLES))("the example %s does what it says", async (title) => {
  const printed = {
    "Roll call": "Adams is fit\nKerry is hurt\nMiller is down",
    Countdown: "Extraction in 1 min\nThe helicopter lands after 180 seconds",
    "Three mistakes": "Nothing was printed.",
    "Convert SQF": "Medikit costs only 90\nMap costs only 5",
  };
  await open();
  await page.getByLabel("Example").selectOption(title);
  await press("Run");
  await shows("#output", printed[title]);
  await shows("#count", title === "Three mistakes" ? "3 problems" : "No problems");
});

test("a run without end leaves the page working, and can be stopped", async () => {
  await open();
  // No limit on steps ends this, since it all happens in one command.
  await write("ASL", `hint(str("${"a".repeat(60)}!".regexMatch("(a+)+b")));`);
  await press("Run");
  await write("ASL", 'hint("still here");');
  await shows("#sqf-editor", 'hint "still here";');
  await shows("#output", "Running");
  await press("Stop");
  await shows("#output", "Stopped.");
  await press("Run");
  await shows("#output", "still here");
});

test("an endless loop is ended, and a flood of lines is cut", async () => {
  await open();
  await write("ASL", "for _i from 1 to 1500 { hint(str(_i)); }\nwhile true {}");
  await press("Run");
  await shows("#run-problems", "step-limit");
  await shows("#output", "1000\n... and 500 more lines");
});

test("a link holds the code, and text stays text", async () => {
  const markup = "<img src=x onerror=alert(1)></script> Jörg 🙂 & 100%";
  await open();
  await write("ASL", `hint("${markup}");\nthrow "${markup}";`);
  await press("Copy link");
  await shows("#news", "Copied");
  await open(await page.evaluate("navigator.clipboard.readText()"));
  await press("Run");
  for (const place of ["#asl-editor", "#sqf-editor", "#output"]) await shows(place, markup);
  await shows("#run-problems", "<img src=x");
  expect(await page.locator("img[src=x]").count()).toBe(0);

  await open(page.url().slice(0, -20));
  await shows("#news", "damaged or cut short");
});

test("works by keyboard alone", async () => {
  await open();
  const reached = [];
  for (let count = 0; count < 5; count++) {
    await page.keyboard.press("Tab");
    reached.push(await page.locator(":focus").evaluate((each) => each.ariaLabel ?? each.textContent));
  }
  expect(reached).toEqual(["Example", "Run", "Copy link", "ASL", "SQF"]);
  const before = await editor("SQF").innerText();
  await page.keyboard.press("ControlOrMeta+Enter");
  await shows("#output", "Adams is fit");
  expect(await editor("SQF").innerText()).toBe(before);
});

test.each(["light", "dark"])(
  "in %s colours on a phone, all is in sight and readable",
  async (colorScheme) => {
    await open(ADDRESS, { colorScheme, viewport: { width: 320, height: 640 } });
    await page.getByLabel("Example").selectOption("Three mistakes");
    await shows("#count", "3 problems");
    expect(await page.locator("html").evaluate((root) => root.scrollWidth)).toBe(320);
    const [[, background], ...others] = await page
      .locator("body, .cm-line span, .place, small")
      .evaluateAll((all) =>
        all.map((each) => {
          const { color, backgroundColor } = each.ownerDocument.defaultView.getComputedStyle(each);
          return [color, backgroundColor];
        }),
      );
    expect(luminance(background) > 0.5).toBe(colorScheme === "light");
    expect(others.filter(([colour]) => contrast(colour, background) < 4.5)).toEqual([]);
  },
);

/** As WCAG 2 defines them. */
function contrast(...colours) {
  const [dark, light] = colours.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

function luminance(colour) {
  const [red, green, blue] = colour
    .match(/\d+/g)
    .map((part) => part / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
