import { textsIn, type Property, type Text } from "../syntax/tree";

/** What a property's file is for, and the endings that the game or the tools that pack an addon can read. */
export interface FileUse {
  readonly what: string;
  readonly endings: readonly string[];
}

const PICTURE: FileUse = { what: "a picture", endings: ["paa", "jpg", "jpeg", "pac", "png", "tga", "ogv"] };
const SOUND: FileUse = { what: "a sound", endings: ["ogg", "wss", "wav"] };
const MODEL: FileUse = { what: "a model", endings: ["p3d"] };
const MATERIAL: FileUse = { what: "a material", endings: ["rvmat"] };

const OF_PICTURE =
  /^(loadscreen|overviewpicture(locked)?|picture|uipicture|icon|iconpicture|editorpreview|texture|logo|hiddenselectionstextures)$/;
/** A name with a folder or an ending. A bare one may be a class, and `#(…)` is a computed texture. */
const FILE = /^(?=.*[\\/.])[\w\\/@][\w\\/@ .-]*\w$/;

/** The texts of a property that are files, whatever their endings. */
export function filesOf({ key, value }: Property): { use: FileUse; texts: Text[] } | undefined {
  const use = useOf(key, value.kind === "list");
  if (use === undefined) return undefined;
  // After the file of a sound come its volume and pitch.
  const texts = textsIn(value).slice(0, use === SOUND ? 1 : undefined);
  return { use, texts: texts.filter(({ text }) => FILE.test(text) && /[a-z]/i.test(text)) };
}

function useOf(key: string, isArray: boolean): FileUse | undefined {
  if (key === "sound") return isArray ? SOUND : undefined;
  if (key === "model" || key === "uimodel") return MODEL;
  if (key === "hiddenselectionsmaterials") return MATERIAL;
  return OF_PICTURE.test(key) ? PICTURE : undefined;
}
