namespace SurveyDsl.Protocols;

/// <summary>The forms of a protocol. CSV holds only the points, and JSON is the result document.</summary>
public enum ProtocolFormat { Text, Markdown, Html, Pdf, Json, Csv }
