// A .vsix can hold only files of this folder, so the ones that the project shares are copied in.
const { copyFileSync } = require("node:fs");

copyFileSync("../survey.tmLanguage.json", "survey.tmLanguage.json");
copyFileSync("../../LICENSE", "LICENSE");
