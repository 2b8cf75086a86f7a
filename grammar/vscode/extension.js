// Starts `survey lsp`, which does all but the highlighting.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = async (context) => {
  const command = workspace.getConfiguration("survey").get("path");
  // A job may include a file of any extension.
  const fileEvents = workspace.createFileSystemWatcher("**/*");
  context.subscriptions.push(fileEvents);
  client = new LanguageClient(
    "survey",
    "SurveyDsl",
    { command, args: ["lsp"] },
    { documentSelector: [{ language: "survey" }], synchronize: { fileEvents } },
  );
  try {
    await client.start();
  } catch {
    window.showErrorMessage(`Cannot start ${command}. Install survey, or give its path in the setting survey.path.`);
  }
};

exports.deactivate = () => (client?.isRunning() ? client.stop() : undefined);
