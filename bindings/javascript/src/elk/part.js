// Loads the part of the library that ELK's JSON needs, unless the whole is there.

import { compileOnce } from "../compile.js";
import packed from "./packed.js";

export const loadPart = () => compileOnce("part", packed);
