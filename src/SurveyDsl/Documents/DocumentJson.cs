using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace SurveyDsl.Documents;

/// <summary>Writes a record of the result document as JSON.</summary>
internal static class DocumentJson
{
    public static void Write(IWorking record, Document document, Stream output)
    {
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var json = new Utf8JsonWriter(output, options))
        {
            WriteValue(record, document, json);
        }

        output.WriteByte((byte)'\n');
    }

    private static void WriteValue(object? value, Document document, Utf8JsonWriter json)
    {
        switch (value)
        {
            case null: json.WriteNullValue(); break;
            case bool truth: json.WriteBooleanValue(truth); break;
            case int whole: json.WriteNumberValue(whole); break;
            case double number: json.WriteNumberValue(number); break;
            case string text: json.WriteStringValue(text); break;
            case IWorking record:
                json.WriteStartObject();
                foreach (var field in document.ShapeOf(record).Fields)
                {
                    if (field.Get(record) is { } present)
                    {
                        json.WritePropertyName(field.Key);
                        WriteValue(present, document, json);
                    }
                }

                json.WriteEndObject();
                break;
            case IList items:
                json.WriteStartArray();
                foreach (var item in items)
                {
                    WriteValue(document.Plain(item), document, json);
                }

                json.WriteEndArray();
                break;
        }
    }
}
