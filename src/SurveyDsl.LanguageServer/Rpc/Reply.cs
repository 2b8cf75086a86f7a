using System.Text.Json.Nodes;

namespace SurveyDsl.LanguageServer.Rpc;

/// <summary>The answer to a request.</summary>
internal abstract record Reply
{
    public const int ParseError = -32700;
    public const int InvalidRequest = -32600;
    public const int MethodNotFound = -32601;
    public const int InvalidParams = -32602;
    public const int InternalError = -32603;
    public const int NotInitialized = -32002;
    public const int RequestFailed = -32803;

    private Reply() { }

    public static Reply Nothing { get; } = new Value((JsonNode?)null);

    public static implicit operator Reply(JsonNode? json) => new Value(json);

    public sealed record Value(JsonNode? Json) : Reply;

    public sealed record Refusal(int Code, string Message) : Reply;
}
