using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace NanoBackpack.Simulator.Views;

/// <summary>The tool's way of writing JSON.</summary>
internal static class Json
{
    // The screen's characters stay legible. The output is never part of an HTML page, so nothing needs more escaping.
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(JsonNode node) => node.ToJsonString(Options);

    /// <summary>Makes a writer for output that is too long to hold in memory.</summary>
    public static Utf8JsonWriter Writer(Stream output) => new(output, new JsonWriterOptions { Encoder = Options.Encoder });

    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    public static JsonArray Array(IEnumerable<string> items) => Array(items.Select(item => JsonValue.Create(item)));
}
