// rule: The inferred type of a receiver decides whether its method is conditional
// source: C# standard 12.6.3, 13.9.5
// equation: after(call) = before(call) if the method is left out
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;

namespace CSharp.ConditionalReceiver;

class Rule
{
    static void Use(object value) { }
    class Log { [Conditional("NEVER")] public void Note(int value) { } }
    class Sheet { public void Note(int value) { } }

    static void Element(Dictionary<int, Log> logs)
    {
        foreach (var log in logs.Values)
        {
            int x;
            log.Note(x = 1);
            Use(x); // error: CS0165 x
        }
    }

    static void LambdaResult(Log[] logs)
    {
        int x;
        logs.Select(log => new Sheet()).First().Note(x = 1);
        Use(x);
    }
}
