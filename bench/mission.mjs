// Writes a synthetic mission in the part of the language that ASL 1.2.2 has too, so that both can build it.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const FILES_PER_FOLDER = 25;
const PLACES = ["airfield", "bridge", "quarry", "lighthouse", "farm", "radio mast", "junction"];

/** Writes one file's text. The same seed gives the same text on every machine. */
class Author {
  constructor(seed) {
    this.state = seed + 1;
    this.locals = 0;
  }

  below(limit) {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return (this.state >>> 8) % limit;
  }

  oneOf(...makers) {
    return makers[this.below(makers.length)]();
  }

  place() {
    return PLACES[this.below(PLACES.length)];
  }

  amount(depth = 1) {
    if (depth === 0) {
      return this.oneOf(
        () => `${1 + this.below(400)}`,
        () => `${this.below(40)}.25`,
        () => "_supplies",
        () => "_range",
      );
    }
    return this.oneOf(
      () => `${this.amount(depth - 1)} * ${this.amount(0)} + ${this.amount(0)}`,
      () => `(${this.amount(depth - 1)} - ${this.amount(0)}) / ${2 + this.below(7)}`,
      () => `fuel(_vehicle) * ${this.amount(0)}`,
      () => `distance(_vehicle)(player) + ${this.amount(depth - 1)}`,
      () => `_position[${this.below(3)}]`,
    );
  }

  condition() {
    return this.oneOf(
      () => `${this.amount()} < _range`,
      () => `canMove(_vehicle) && speed(_vehicle) > ${this.amount(0)}`,
      () => `!alive(_vehicle) || damage(_vehicle) >= 0.${1 + this.below(9)}`,
    );
  }

  simpleStatement() {
    return this.oneOf(
      () => `_supplies = ${this.amount(2)};`,
      () => `setFuel(_vehicle)(${this.amount()}); // enough to reach the ${this.place()}`,
      () => `pushBack(_stops)(["${this.place()}", _position, ${this.amount()}]);`,
      () => `setVariable(_vehicle)("${this.place()}", ${this.amount()}, false);`,
      () => `diag_log(format("%1 left the ${this.place()} with %2", typeOf(_vehicle), ${this.amount()}));`,
    );
  }

  /** Gives lines. */
  statement(depth) {
    if (depth === 0 || this.below(2) === 0) return [this.simpleStatement()];
    const body = () => this.block(depth - 1, 1 + this.below(3));
    const local = `_item${this.locals++}`;
    return this.oneOf(
      () => [`if ${this.condition()} {`, ...body(), "} else {", ...body(), "}"],
      () => [
        `for var ${local} = 0; ${local} < ${2 + this.below(30)}; ${local} = ${local} + 1 {`,
        ...body(),
        "}",
      ],
      () => [
        `foreach ${local} => crew(_vehicle) {`,
        `    _supplies = _supplies + load(${local});`,
        ...body(),
        "}",
      ],
      () => [`while _supplies > ${this.below(60)} {`, ...body(), "    _supplies = _supplies - 1;", "}"],
      () => {
        const arms = [`case "${this.place()}":`, ...body(), "default:", ...body()];
        return ["switch vehicleVarName(_vehicle) {", ...indented(arms), "}"];
      },
    );
  }

  block(depth, length) {
    return indented(Array.from({ length }, () => this.statement(depth)).flat());
  }

  routine(name, earlier) {
    return [
      `// Plans a supply run to the ${this.place()}.`,
      `func ${name}(_vehicle, _range = ${50 + this.below(900)}) {`,
      `    var _supplies = ${earlier === undefined ? "0" : `${earlier}(_vehicle, _range / 2)`};`,
      "    var _stops = [];",
      "    var _position = getPosASL(_vehicle);",
      ...this.block(2, 4),
      '    setVariable(_vehicle)("stops", _stops);',
      "    return _supplies + _position[2] / _range;",
      "}\n\n",
    ].join("\n");
  }
}

function indented(lines) {
  return lines.map((line) => `    ${line}`);
}

/** The text of the file with a given number: functions up to about `bytes`, each calling the one before. */
export function missionFile(number, bytes) {
  const author = new Author(number);
  const nameOf = (index) => `Depot${number}_fnc_route${index}`;
  let text = `/* Supply routes of depot ${number}. */\n\n`;
  for (let index = 0; text.length < bytes - 1300; index++) {
    text += author.routine(nameOf(index), index === 0 ? undefined : nameOf(index - 1));
  }
  return text;
}

/** Gives the paths of the files. */
export function writeMission(folder, files, bytesPerFile = 9700) {
  return Array.from({ length: files }, (_, number) => {
    const path = join(folder, `region${Math.floor(number / FILES_PER_FOLDER)}`, `depot${number}.asl`);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, missionFile(number, bytesPerFile));
    return path;
  });
}
