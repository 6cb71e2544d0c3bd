using System.Globalization;
using System.Numerics;
using Microsoft.AspNetCore.Http;

namespace NanoBackpack.Simulator.FrontPanel;

/// <summary>Reads a request's parameters, and refuses it with the reason if one is wrong.</summary>
internal static class Query
{
    public static bool Flag(HttpRequest request, string name) => Number(request, name, 0, 1, absent: 0) == 1;

    public static T Number<T>(HttpRequest request, string name, T least, T most, T? absent = null)
        where T : struct, INumber<T>
    {
        string? text = request.Query[name];
        if (text == null && absent is T usual)
        {
            return usual;
        }

        return T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out T value) && value >= least && value <= most
            ? value
            : throw new BadHttpRequestException($"The parameter {name} must be a number from {least} to {most}.");
    }
}
