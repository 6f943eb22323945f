using System.Text.Json;
using Calb.Documents;

namespace Calb.Web;

/// <summary>A request that is turned away, with its HTTP status.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status => status;
}

/// <summary>Stands before every route. It keeps other web sites out, and turns every failure into one shape of JSON.</summary>
internal sealed class Guard(Action<string> log)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; "
            + "form-action 'none'; frame-ancestors 'none'";

    public async Task Handle(HttpContext context, RequestDelegate next)
    {
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        try
        {
            Admit(context.Request);
            await next(context);
            if (context.Response is { HasStarted: false, StatusCode: 404 or 405 })
                throw new Refusal(context.Response.StatusCode,
                    "There is no such route. The API takes POST at /api/solve, /api/line and /api/check: see /openapi.json.");
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            // Nobody is left to tell.
        }
        catch (Exception failure)
        {
            await Answer(context.Response, failure);
        }
    }

    private static void Admit(HttpRequest request)
    {
        // A site whose name was pointed at this machine arrives under its own name. Any port is right, so that a tunnel works.
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost" or "[::1]"))
            throw new Refusal(403, $"The host {Text.Quote(request.Host.Host)} is refused. calb answers only as 127.0.0.1 or localhost.");
        bool foreign = request.Headers.Origin.Count > 0
            ? !string.Equals(request.Headers.Origin, $"http://{request.Host.Value}", StringComparison.OrdinalIgnoreCase)
            : request.Headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site" && !(HttpMethods.IsGet(request.Method) && request.Path == "/");
        if (foreign)
            throw new Refusal(403, "A request from another web site is refused. Use calb's own page, or a program that sends no Origin.");
    }

    private async Task Answer(HttpResponse response, Exception failure)
    {
        (int status, string message) = failure switch
        {
            Refusal refusal => (refusal.Status, refusal.Message),
            InputException => (400, failure.Message),
            JsonException json => (400, $"The body is not the JSON that this route takes (line {Text.Number((json.LineNumber ?? 0) + 1)}). See /openapi.json."),
            BadHttpRequestException { StatusCode: 413 } =>
                (413, $"The request is larger than {Text.Number(ServerOptions.LargestBody >> 20)} MB. Use the calb command for such a file."),
            BadHttpRequestException bad => (bad.StatusCode, bad.Message),
            _ => (500, Text.Capital(Text.Fault(failure))),
        };
        if (status == 500)
            log(message);
        if (!response.HasStarted)
        {
            response.StatusCode = status;
            if (status == 503)
                response.Headers.RetryAfter = "1";
        }

        await response.SendJson(JsonOutput.Line(json =>
        {
            json.WriteString("status", status == 503 ? "busy" : "error");
            json.WriteString("message", message);
        }));
    }
}
