// Makes each call of the class Calls, and writes a line of JSON with its outcome and its locals.
static class Show {
    public static string call(Func<object> call) {
        try { return Json(call()); } catch (Exception error) { return $"{{\"threw\": \"{error.GetType().FullName}\"}}"; }
    }

    public static string call(Action action) {
        string outcome = call(() => { action(); return (object) null; });
        return outcome == "null" ? "\"void\"" : outcome;
    }

    public static string row(string outcome, object[] locals) => $"[{outcome}, {Json(locals)}]";

    static string Json(object value) => value switch {
        null => "null",
        string or StringBuilder or StringWriter => $"\"text [{string.Join(", ", value.ToString().Select(each => (int) each))}]\"",
        char each => $"\"Char {(int) each}\"",
        float each => $"\"Single {(double) each}\"",
        Enum each => $"\"enum {Convert.ToInt64(each)}\"",
        IConvertible and not DateTime => $"\"{value.GetType().Name} {value}\"",
        KeyValuePair<string, string> pair => Json(new[] { pair.Key, pair.Value }),
        System.Collections.IEnumerable all => $"[{string.Join(", ", all.Cast<object>().Select(Json))}]",
        Type named => $"\"type {named}\"",
        _ => "\"other\"",
    };

    static void Main(string[] count) {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Trace.Listeners.Clear();
        File.WriteAllLines("rows", Enumerable.Range(0, int.Parse(count[0]))
            .Select(i => (string) Type.GetType($"Calls{i / 200}").GetMethod($"t{i}").Invoke(null, null)));
    }
}
